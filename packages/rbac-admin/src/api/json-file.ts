import { printParseErrorCode, visit } from 'jsonc-parser'
import { badRequest } from './request'

/** JSON starts with an ASCII character, so a zero byte there tells UTF-16 even without a byte-order mark. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
    throw badRequest('The file is in UTF-32, or is not text. Save it as UTF-8')
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be'
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8'
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/)
  return `Line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    // It drops one mark. Some tools add a second.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff/, '')
  } catch {
    // A guess at the code page could change a name, and so give a grant to somebody else.
    const text = new TextDecoder(encoding).decode(bytes)
    throw badRequest(
      `${placeOf(text, text.indexOf('\ufffd'))}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8`,
    )
  }
}

/** `JSON.parse` does not always say where it stopped. */
function firstFault(text: string): string | undefined {
  let fault: string | undefined
  function onError(code: number, offset: number) {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase()
    fault = `${placeOf(text, offset)}: ${cause}`
    throw new SyntaxError(fault)
  }
  try {
    visit(text, { onError }, { disallowComments: true })
  } catch {
    // The first fault ends the walk, and so does nesting that is too deep for it.
  }
  return fault
}

/** Reads a file as editors save it: in UTF-8 or UTF-16, with or without a byte-order mark. */
export function parseJsonFile(bytes: Uint8Array): unknown {
  const text = decode(bytes)
  if (text.trim() === '') throw badRequest('The file is empty')
  try {
    return JSON.parse(text)
  } catch (error) {
    throw badRequest(`The file is not valid JSON. ${firstFault(text) ?? (error as Error).message}`)
  }
}
