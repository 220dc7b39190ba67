/** What a spreadsheet makes of an id that it takes for a number, a date or a formula, or cannot encode, and slips in typing. */
const SIGNS: [RegExp, string][] = [
  [/^\d+([.,]\d+)?E[+-]\d+$/i, 'a long number that a spreadsheet has shortened'],
  [/^\d{15}0+$/, 'a long number whose last digits a spreadsheet has made zeros'],
  [/^(\d{1,3}([,.'\s]\d{3})+|\d+[.,]0+)$/, 'a number that a spreadsheet has formatted'],
  [/^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}$/, 'an id that a spreadsheet has made a date'],
  [
    /^(\d\d?[-. ]+)?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:(?<=\d.*)|-\d\d)(-\d\d)?$/i,
    'an id that a spreadsheet has made a date',
  ],
  [/^(=|#(N\/A|[A-Z/0]+[!?]|#+)$)/, "a spreadsheet's formula or error"],
  [/^(?=.*[！-～])[ -~！-～]+$/, 'an id that was typed in full-width letters or digits'],
  [/[?\ufffd]/, 'text that lost a letter when it was saved'],
  [/[\p{Cc}\p{Cf}]|[^\S ]/u, 'text with a line break, an unusual space or an invisible character'],
]

export function signOfMangling(id: string): string | undefined {
  return SIGNS.find(([sign]) => sign.test(id))?.[1]
}

/** What is left of an id after a spreadsheet's dropping of zeros, or a person's change of case. */
export const looseForm = (id: string) =>
  id
    .replace(/^0+(?=\d+$)/, '')
    .toLowerCase()
    .normalize()
