export interface WithHeaders {
  headers?: { 'content-type'?: string }
}

const JSON_TYPE = /^\s*[^/;]+\/(?:[^;]*\+)?json\s*(?:;|$)/i

export function isJson(req: WithHeaders): boolean {
  return JSON_TYPE.test(req.headers?.['content-type'] ?? '')
}
