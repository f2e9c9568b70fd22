import { pixels } from '../dom/style'

type Side = 'Top' | 'Bottom'

const isInFlow = ({ display, position }: CSSStyleDeclaration) => display !== 'none' && !/absolute|fixed/.test(position)

function childAt(element: Element, side: Side) {
  let child = side === 'Top' ? element.firstElementChild : element.lastElementChild
  while (child && !isInFlow(getComputedStyle(child))) {
    child = side === 'Top' ? child.nextElementSibling : child.previousElementSibling
  }
  return child
}

/** Whether a descendant's margin may reach out through that side of `element`. In doubt, it may. */
function mayLeak(element: Element, side: Side): boolean {
  const style = getComputedStyle(element)
  const isWalled = pixels(style[`padding${side}`]) > 0 || pixels(style[`border${side}Width`]) > 0
  if (isWalled || /flex|grid|flow-root|inline-block/.test(style.display)) return false
  const child = childAt(element, side)
  if (!child) return false
  const childStyle = getComputedStyle(child)
  // An empty box lets the next one's margin through, and a float has no part in the flow.
  const isOdd = !child.getBoundingClientRect().height || childStyle.float !== 'none'
  return isOdd || pixels(childStyle[`margin${side}`]) !== 0 || mayLeak(child, side)
}

/** Whether clipping `element` would leave it the size that it is: no margin, float or scrollbar comes into it. */
export function isSelfContained(element: HTMLElement) {
  const isOverflowing = element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth
  if (isOverflowing || !/visible|clip/.test(getComputedStyle(element).overflowY)) return false
  return !mayLeak(element, 'Top') && !mayLeak(element, 'Bottom')
}
