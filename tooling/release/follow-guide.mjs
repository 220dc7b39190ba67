import { readFileSync } from 'node:fs'
import path from 'node:path'
import ports from '@x/test-databases'
import { followPage } from './follow-page.mjs'
import workspace from './workspace.js'

/** Follows docs/guide.md word for word. Its first step sets up and packs this checkout. */
export async function followGuide() {
  await followPage(readFileSync(path.join(workspace.root, 'docs/guide.md'), 'utf8'), {
    CLONE: workspace.root,
    PORT: String(await ports.freePort()),
    // Prisma downloads an engine that `generate` never runs, unless this names any existing file.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  })
}
