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
    if (!target?.isConnected || target.closest('[inert],[hidden],:disabled')) return false
    ;(target as HTMLElement).focus({ preventScroll: true })
    return activeElement(target) === target
  })

/** For when there is no control to go to. */
export function focusContainer(element: FocusTarget) {
  if (element) setDefaultAttribute(element, 'tabindex', '-1')
  return focusFirst([element])
}

/** Focuses `preferred`, else the first field, else the first control, else `content` itself. */
export function focusContent(content: Element | undefined, preferred?: FocusTarget) {
  const within = (selector: string) => content?.querySelectorAll(selector) ?? []
  return focusFirst([preferred, ...within(FIELDS), ...within(CONTROLS)]) ?? focusContainer(content)
}
