import { expected } from '../policy-error'

/** Takes the place of `document-view` in a browser's bundle, which so stays small. */
export const documentView = (document: object) => expected('record', 'a plain record in a browser', document)
