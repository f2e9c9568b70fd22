import { setDefaultAttribute } from './attributes'
import { chain } from './tree'

export type FocusTarget = Element | null | undefined

export const FIELDS = 'input,select,textarea,[contenteditable]'
export const CONTROLS = `${FIELDS},button,a[href],summary,[tabindex]`

export const activeElement = (node: Node | undefined) =>
  chain(node?.ownerDocument?.activeElement, (element) => element.shadowRoot?.activeElement).pop()

/** Focuses the first target that will take it. Scrolling is left to whoever keeps the user's place. */
export const focusFirst = (targets: FocusTarget[]) =>
  targets.find((target) => {
    if (!target?.isConnected || target.closest('[inert],[hidden],button:disabled') || target.matches(':disabled'))
      return false
    const element = target as HTMLElement
    element.focus({ preventScroll: true })
    return activeElement(target) === target
  })

/** For when there is no control to go to. */
export function focusContainer(element: FocusTarget) {
  if (element) setDefaultAttribute(element, 'tabindex', '-1')
  return focusFirst([element])
}

/** A textarea that is mounted with text has its caret at the start, and so has any field from the server's HTML. */
function putCaretAtEnd(element: FocusTarget) {
  const field = element as HTMLInputElement | undefined
  if (!field?.matches('input,textarea') || !field.value) return
  // An email field has a caret, but no way to reach it.
  const isEmail = field.type === 'email'
  // WebKit moves a focused field's caret to the start when its type changes.
  if (isEmail && activeElement(field) === field) return
  if (isEmail) field.type = 'text'
  if (field.selectionEnd === 0) field.selectionStart = field.value.length
  if (isEmail) field.type = 'email'
}

/** The caret is placed first: WebKit selects all of a field that is focused without one, and typing would replace it. */
export const focusForTyping = (targets: FocusTarget[]) =>
  targets.find((target) => {
    putCaretAtEnd(target)
    return focusFirst([target])
  })

/** Widgets that stand in for a field. */
const WIDGETS = '[role=combobox],[role=radio],[role=checkbox],[role=switch],[role=slider],[aria-haspopup=listbox]'

/** A widget keeps such a control out of the user's reach, only so that the form can submit its value. */
export const isWidgetInput = (element: Element) =>
  element.matches('[type=hidden],[hidden],[aria-hidden=true],[tabindex="-1"]:not([type=radio])') ||
  (element as HTMLElement).style.display === 'none'

/** Some hide a select by its size alone. That takes a layout to see, which focusing needs anyway. */
const isOutOfReach = (element: Element) =>
  isWidgetInput(element) || (element.tagName === 'SELECT' && (element as HTMLElement).offsetWidth === 1)

/** The fields in `content`, as Tab would meet them. */
export function fieldsIn(content: Element | undefined) {
  const all = [...(content?.querySelectorAll<HTMLInputElement>(`${FIELDS},${WIDGETS}`) ?? [])]
  const chosen = new Map(all.filter((it) => it.checked).map((it) => [it.name, it]))
  const tabStopOf = (field: HTMLInputElement) =>
    (field.type === 'radio' && field.name && chosen.get(field.name)) || field
  return all.flatMap((field): Element[] => {
    if (field.type === 'radio') return [tabStopOf(field)]
    // Its tab stop may be on the group, or not yet set.
    const radioGroup = field.matches('[role=radio]') && field.closest('[role=radiogroup]')
    if (radioGroup) return [radioGroup.querySelector('[role=radio][aria-checked=true]') ?? field]
    if (!isOutOfReach(field)) return [field]
    return field.tagName === 'SELECT' ? controlsIn(field.parentElement).map(tabStopOf) : []
  })
}

export const controlsIn = (content: FocusTarget) =>
  [...(content?.querySelectorAll<HTMLInputElement>(CONTROLS) ?? [])].filter((it) => !isOutOfReach(it))

/** Focuses `preferred`, else the first field, else the first control, else `content` itself. */
export function focusContent(content: Element | undefined, preferred?: FocusTarget) {
  const focused = focusFirst([preferred, ...fieldsIn(content), ...controlsIn(content)])
  return focused ?? focusContainer(content)
}
