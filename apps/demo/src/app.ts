import { decisionLog, errorHandler } from '@x/core'
import { hpp } from '@x/hpp'
import { describeRoute, open, secureRouter } from '@x/router-kit'
import express, { type Express, type Request } from 'express'
import type { Logger } from 'pino'
import { pinoHttp } from 'pino-http'
import { z } from 'zod'
import { accountRoutes } from './accounts/routes'
import { adminRoutes } from './admin'
import { notFound } from './http/errors'
import { organisationRoutes } from './organisations/routes'
import { postRoutes } from './posts/routes'
import { referenceRoutes } from './reference/routes'
import type { Services } from './services'

/** Each request first waits for `ready`. */
export function createApp(services: Services, logger: Logger, ready?: () => Promise<unknown>): Express {
  const app = secureRouter(express().disable('x-powered-by'), { requireAuthorization: true })

  if (ready) app.use((_req, _res, next) => void ready().then(() => next(), next))

  // No header is logged, so no token is.
  const serializers = {
    req: ({ id, method, url }: Request) => ({ id, method, url }),
    res: ({ statusCode }: { statusCode: number }) => ({ statusCode }),
  }
  app.use(pinoHttp({ logger, serializers }), express.json({ limit: '100kb' }), hpp({ refuse: 'forbidden' }))

  app.use(
    decisionLog<Request>({
      getTenant: (req) => req.params.org,
      onDecision(decision) {
        if (decision.enforced && decision.outcome !== 'admitted') logger.warn({ decision }, decision.outcome)
      },
    }),
  )

  const healthy = z.object({ status: z.literal('ok') })
  app.get(
    '/health',
    describeRoute({ summary: 'Is it up?', tags: ['Service'], responses: { 200: healthy } }),
    open(),
    async (_req, res) => {
      await services.newsroom.ping()
      res.json({ status: 'ok' })
    },
  )
  app.use(accountRoutes(services), postRoutes(services), organisationRoutes(services), referenceRoutes(app))
  app.use('/admin', adminRoutes(services))

  app.use((_req, _res, next) => next(notFound('route')))
  app.use(errorHandler<Request>({ onError: (err, req, status) => status >= 500 && req.log.error({ err }) }))
  return app
}
