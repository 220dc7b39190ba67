import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'

/** What a package manager tells its scripts about the checkout must not reach a project outside it. */
const INHERITED = /^(NODE_PATH$|INIT_CWD$|PNPM_|npm_(?!config_(registry|cache|userconfig|cafile|.*proxy)$))/
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))

/** Resolves to the command's output, or rejects with all of it. */
export async function run([program, ...args], cwd, more = {}) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env: { ...env, ...more }, maxBuffer: 2 ** 26 }))
      .stdout
  } catch (cause) {
    throw Object.assign(
      new Error(`${[program, ...args].join(' ')} failed in ${cwd}:\n${cause.stdout}${cause.stderr}`),
      { code: cause.code },
    )
  }
}

let scratch

/** Removed when the process ends. */
export function temporaryFolder() {
  if (!scratch) process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
  scratch ??= mkdtempSync(path.join(tmpdir(), 'x-release-'))
  return mkdtempSync(path.join(scratch, 'step-'))
}
