import { serve } from '@x/test-kit'

export const NOT_FOUND = { message: 'The resource you requested was not found', status: 'fail' }

/** Serves the steps at `/:id`, then a handler that shows what they put on the request, or the error. */
export function serveSteps(express, ...steps) {
  const app = express().use(express.json())
  app.all('/:id', ...steps, (req, res) => {
    if (!res.headersSent) res.json({ mainDoc: req.mainDoc, mainDocs: req.mainDocs, mine: req.mine })
  })
  app.use(({ statusCode = 500, name, message }, _req, res, _next) =>
    res.status(statusCode).json({ name, message }),
  )
  return serve(app)
}
