import { expressVersions, serve } from '@x/test-kit'

/** Each Express with each query parser. */
export const setups = expressVersions.flatMap(([version, express]) =>
  ['simple', 'extended'].map((parser) => ({ version, express, parser })),
)

export function echo(req, res) {
  const { query, body, queryPolluted, bodyPolluted } = req
  res.json({ query, body, queryPolluted, bodyPolluted })
}

/** Serves an app that parses bodies, runs `mount`, and answers with what is then on the request. */
export function echoApp({ express, parser }, mount) {
  const app = express().set('query parser', parser)
  app.use(
    express.json({ limit: '20mb', type: ['json', '+json'] }),
    express.urlencoded({ extended: parser === 'extended' }),
  )
  mount(app)
  return serve(app.use(echo))
}

export const nested = (depth, open = '{"a":', close = '}') => `${open.repeat(depth)}1${close.repeat(depth)}`
