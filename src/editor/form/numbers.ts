// A number field drops a comma that its locale has no use for, so that `1,5` becomes 15.

import type { Control } from './controls'

/** The fields whose point was typed as a comma. */
const withComma = /* @__PURE__ */ new WeakSet<Control>()

const MAY_BE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}/

/** Takes the text that is about to enter a number field. If that has a comma, puts it in with a point, and returns true. */
export function insertsDecimalComma(control: Control, text: string) {
  if (!text.includes(',')) {
    const isNewNumber = text.length > 1 || (text === '.' && !control.value.includes('.'))
    if (isNewNumber) withComma.delete(control)
    return false
  }
  if ((0.5).toLocaleString().includes(',')) return false
  // Only this inserts at the caret of a number field, and keeps its undo history.
  control.ownerDocument.execCommand('insertText', false, text.replaceAll(',', '.'))
  withComma.add(control)
  return true
}

/** `1,000` may be one or a thousand, and only the user knows. */
export function numberProblemOf(control: Control) {
  const isInDoubt = withComma.has(control) && MAY_BE_THOUSANDS.test(control.value)
  return isInDoubt ? 'Use a point for decimals, and nothing between thousands.' : undefined
}
