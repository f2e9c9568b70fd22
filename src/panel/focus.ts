import { afterCommit } from '../dom/after-commit'
import { activeElement, CONTROLS, FIELDS, type FocusTarget, focusContainer, focusFirst } from '../dom/focusable'
import { chain, isWithin } from '../dom/tree'
import type { RevealReason } from '../store/change'
import { anchorOf, containerOf, panelAround, parentOf } from './ancestry'
import type { Panel } from './panel'

/** The close buttons that have been pressed, wherever they sit. */
export const panelOfCloser = /* @__PURE__ */ new WeakMap<Element, Panel>()

export const triggersOf = (panel: Panel): FocusTarget[] => [panel.lastTrigger, ...(panel.triggers ?? [])]

function homeOf(panel: Panel) {
  const { finalFocus } = panel.options
  return [typeof finalFocus === 'function' ? finalFocus() : finalFocus?.current, ...triggersOf(panel)]
}

const nearbyOf = (panel: Panel) => [
  ...(panel.group?.neighboursOf(panel) ?? []),
  ...chain(parentOf(panel), parentOf).flatMap(triggersOf),
]

function focusContent({ content }: Panel, preferred?: FocusTarget) {
  const within = (selector: string) => content?.querySelectorAll(selector) ?? []
  return focusFirst([preferred, ...within(FIELDS), ...within(CONTROLS)]) ?? focusContainer(content)
}

/** Whether the user has put focus nowhere: it is on the body, or on some other ancestor of `node`. */
function isAdrift(node: Node | undefined) {
  const active = activeElement(node)
  return !active || active === node?.ownerDocument?.body || (active !== node && isWithin(active, node))
}

function returnFocus(panel: Panel, reason: RevealReason | undefined) {
  const anchor = anchorOf(panel)
  const hadFocus = isWithin(panel.content, activeElement(anchor))
  // The user was busy with another panel, whose trigger Safari does not focus.
  const isBystander = reason === 'sibling' || reason === 'parent'
  const outerOf = reason === 'child' ? parentOf : containerOf
  let placed: FocusTarget
  let isHome = false

  panel.moveFocus = () => {
    const node = anchorOf(panel) ?? anchor
    const active = activeElement(node) as Element
    const holder = panelAround(active)
    const isOurs = isAdrift(node)
      ? hadFocus || !isBystander
      : active === placed ||
        active === panel.lastTrigger ||
        isWithin(panel.content, active) ||
        (reason === 'close' && panelOfCloser.get(active) === panel) ||
        chain(holder && outerOf(holder), outerOf).includes(panel)
    if (isOurs && !isHome) {
      const home = focusFirst(homeOf(panel))
      isHome = !!home
      placed = home ?? focusFirst([placed]) ?? focusFirst(nearbyOf(panel)) ?? focusContainer(panel.root)
    }
    // A trigger that is disabled or away for now may come back, so the debt stands until it does.
    if (panel.view?.phase !== 'closed' || (isOurs && !isHome)) return
    panel.moveFocus = undefined
    // The panel may have been tall enough to leave a keyboard user's focus out of sight.
    if (hadFocus && !isBystander && !panel.isScrolling && placed?.matches(':focus-visible')) {
      placed.scrollIntoView?.({ block: 'nearest' })
    }
  }
}

/** Decides, as an opening or a closing starts, where focus is owed. */
export function planFocus(panel: Panel, isOpen: boolean) {
  const { options, intent } = panel
  const { focusOnOpen } = options
  panel.moveFocus = undefined
  if (!isOpen) {
    if (intent?.restoreFocus ?? options.restoreFocusOnClose ?? true) returnFocus(panel, intent?.reason)
  } else if (focusOnOpen && !intent?.isInstant) {
    panel.moveFocus = () => {
      if (panel.view?.isDeferring) return
      panel.moveFocus = undefined
      focusContent(panel, focusOnOpen === true ? undefined : focusOnOpen.current)
    }
  }
}

/** Called just before React removes one of the panel's parts, which may take focus with it. */
export function guardFocus(panel: Panel) {
  const anchor = anchorOf(panel)
  const active = activeElement(anchor)
  if (!active || ![panel.root, panel.content, ...triggersOf(panel)].some((part) => isWithin(part, active))) return
  // An unmounting panel has to look round now, while it still has a place in the document.
  const escapes = panel.isAlive ? undefined : [...homeOf(panel), ...nearbyOf(panel)]
  const rescue = () => {
    if (active.isConnected || activeElement(active) !== active.ownerDocument.body) return
    if (escapes) focusFirst(escapes)
    else if (panel.view?.isOpen) focusFirst(triggersOf(panel)) ?? focusContent(panel)
    else if (panel.intent?.restoreFocus ?? panel.options.restoreFocusOnClose ?? true) {
      focusFirst(homeOf(panel)) ?? focusFirst(nearbyOf(panel)) ?? focusContainer(panel.root)
    }
  }
  // One turn later than the panels that return focus in the ordinary way.
  afterCommit(() => afterCommit(rescue))
}
