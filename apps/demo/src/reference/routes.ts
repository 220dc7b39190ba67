import path from 'node:path'
import { describeRoute, open, secureRouter } from '@x/router-kit'
import { openApi, type OpenApiDocument } from '@x/router-kit/openapi'
import type { Express, Router } from 'express'

const own = (name: string) => path.join(__dirname, '..', '..', 'public', name)

const FILES = {
  '/': own('index.html'),
  '/docs': own('docs.html'),
  '/assets/home.css': own('home.css'),
  '/assets/docs.js': own('docs.js'),
  '/assets/swagger-ui.css': require.resolve('swagger-ui-dist/swagger-ui.css'),
  '/assets/swagger-ui-bundle.js': require.resolve('swagger-ui-dist/swagger-ui-bundle.js'),
}

/** Swagger UI has its icons as data URLs, and sets styles inline. */
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"

const info = {
  title: 'Newsroom API',
  version: '1',
  description:
    'Start with **POST /auth/login**, using a sample account from the terminal, or register. This page then sends the ' +
    'token for you. The sample organisations are `gazette` and `herald`. Roles are managed in [the console](/admin/).',
}

/** The home page, the OpenAPI document of `app`, and the reference that shows it. */
export function referenceRoutes(app: Express): Router {
  const router = secureRouter()
  const hidden = describeRoute({ hidden: true })
  let document: OpenApiDocument | undefined

  router.get(
    '/openapi.json',
    hidden,
    open(),
    (_req, res) => void res.json((document ??= openApi(app, { info }))),
  )
  for (const [url, file] of Object.entries(FILES)) {
    // pnpm keeps packages below a folder whose name starts with a dot.
    router.get(url, hidden, open(), (_req, res) =>
      res.set('Content-Security-Policy', POLICY).sendFile(file, { dotfiles: 'allow' }),
    )
  }
  return router
}
