import { type Control, isSelect } from './controls'
import { controlsOf, unshadowed } from './element'
import { numberProblemOf } from './numbers'

/** The browser checks a length only when the user has typed into that very element, and not one that we filled. */
function lengthProblemOf(control: Control) {
  if (isSelect(control) || !control.value || !/^(text|search|url|tel|email|password)/.test(control.type)) return
  const { value, minLength, maxLength } = control
  if (value.length < minLength) return `Use at least ${minLength} characters.`
  if (maxLength > 0 && value.length > maxLength) return `Use at most ${maxLength} characters.`
}

/** What it shows is not what the draft has, which no schema can see. */
function textProblemOf(control: Control) {
  if (!control.willValidate) return
  return control.validity.badInput ? control.validationMessage : numberProblemOf(control)
}

/** Why `control` may not be saved. As with the browser, a saved value of the wrong length is let through. */
function problemOf(control: Control, isEdited: boolean) {
  if (!control.willValidate) return
  if (!control.validity.valid) return control.validationMessage || 'Check the form.'
  return numberProblemOf(control) ?? (isEdited ? lengthProblemOf(control) : undefined)
}

export interface Problem {
  control: Control
  message: string
}

export interface Edits {
  hasValue(): boolean
  isEdited(name: string): boolean
}

export function firstProblemIn(form: Element, { hasValue, isEdited }: Edits): Problem | undefined {
  const hasOwnRules = unshadowed(form).hasAttribute('novalidate')
  if (hasOwnRules && !hasValue()) return
  for (const control of controlsOf(form)) {
    const message = hasOwnRules ? textProblemOf(control) : problemOf(control, isEdited(control.name))
    if (message) return { control, message }
  }
}

/** Has the browser show its bubble on the control. */
export function showProblem({ control, message }: Problem) {
  if (control.validity.valid) {
    control.setCustomValidity(message)
    control.addEventListener('input', () => control.setCustomValidity(''), { once: true })
  }
  control.reportValidity()
}
