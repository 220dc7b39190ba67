import type { HttpResponse } from '../http'

/** The phrases of RFC 9110 and RFC 6585, which RFC 9457 asks for as the title of an untyped problem. */
const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  422: 'Unprocessable Content',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
}

export interface Problem {
  status: number
  code?: string
  detail?: string
  extensions?: Readonly<Record<string, unknown>>
}

/** Answers with RFC 9457 problem details. */
export function sendProblem(res: HttpResponse, { status, code, detail, extensions }: Problem): void {
  const title = TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error')
  res.status(status)
  res.setHeader('Content-Type', 'application/problem+json')
  const standard = { type: 'about:blank', title, status, code, detail }
  res.json({ ...standard, ...extensions, ...standard })
}
