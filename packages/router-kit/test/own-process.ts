import { execFileSync } from 'node:child_process'

export const cwd = __dirname

/** Runs a script in a process of its own, and gives the JSON that it prints. */
export const run = (input) => JSON.parse(String(execFileSync(process.execPath, ['-'], { cwd, input })))

/** Makes `express` this version for every module, as it is in an application. */
export const installed = (name) => `
  const Module = require('node:module'), resolve = Module._resolveFilename, self = module
  Module._resolveFilename = (id, parent, ...rest) =>
    /^express($|\\/)/.test(id) ? resolve(id.replace('express', '${name}'), self, ...rest) : resolve(id, parent, ...rest);`

export const OPEN_TELEMETRY = `
  const { NodeTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } = require('@opentelemetry/sdk-trace-node')
  const spans = new InMemorySpanExporter()
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register()
  require('@opentelemetry/instrumentation').registerInstrumentations({ instrumentations: [
    new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)(),
    new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)(),
  ] });`
