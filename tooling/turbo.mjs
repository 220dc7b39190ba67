// Runs turbo with its telemetry off. A script, because shells differ in how they set a variable.
process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.TURBO_TELEMETRY_MESSAGE_DISABLED = '1'
await import('turbo/bin/turbo')
