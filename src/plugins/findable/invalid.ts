import { afterPaint } from '../../dom/after-commit'
import { activeElement } from '../../dom/focusable'
import { ignoreRepeatSubmit } from '../../scroll/repeat-click'
import { isCovered, uncover } from './uncover'

const isInvalid = (field: HTMLInputElement) => field.willValidate && !field.validity.valid

/** Makes a listener for `invalid` that opens the way to the field. */
export function createInvalidListener() {
  /** The form's first invalid field, once the validation now running has reported it. */
  let firstInvalid: HTMLInputElement | undefined
  return (event: Event) => {
    const field = event.target as HTMLInputElement
    const { form } = field
    if (form && form === firstInvalid?.form && field !== firstInvalid && isInvalid(firstInvalid)) {
      // The browser shows its message on the first field alone, but logs an error for each that is hidden.
      if (isCovered(field)) event.preventDefault()
      return
    }
    if (field === Array.prototype.find.call(form?.elements ?? [], isInvalid)) firstInvalid = field
    setTimeout(() => {
      firstInvalid = undefined
    })
    if (!uncover(field, 'invalid', event)) return
    ignoreRepeatSubmit()
    field.focus()
    if (activeElement(field) === field) return
    // Validated from an effect, so an owner's answer has yet to be rendered.
    event.preventDefault()
    afterPaint(() => {
      if (!isCovered(field)) field.focus()
    })
  }
}
