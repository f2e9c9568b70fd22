import { afterCommit } from '../dom/after-commit'
import { activeElement, type FocusTarget, focusContainer, focusContent, focusFirst } from '../dom/focusable'
import { chain, isWithin } from '../dom/tree'
import type { RevealReason } from '../store/change'
import { anchorOf, containerOf, mountAround, parentOf } from './ancestry'
import type { Mount } from './mount'
import type { Transition } from './transition'

/** The close buttons that have been pressed, wherever they sit. */
export const mountOfCloser = /* @__PURE__ */ new WeakMap<Element, Mount>()

export const triggersOf = (mount: Mount): FocusTarget[] => [mount.lastTrigger, ...mount.triggers]

export const hasFocus = (mount: Mount, active: FocusTarget) =>
  [mount.root, mount.content, ...triggersOf(mount)].some((part) => isWithin(part, active))

function homeOf(mount: Mount) {
  const { finalFocus } = mount.options
  return [typeof finalFocus === 'function' ? finalFocus() : finalFocus?.current, ...triggersOf(mount)]
}

const nearbyOf = (mount: Mount) => [
  ...(mount.group?.neighboursOf(mount) ?? []),
  ...chain(parentOf(mount), parentOf).flatMap(triggersOf),
]

const focusNearby = (mount: Mount) => focusFirst(nearbyOf(mount)) ?? focusContainer(mount.root)

/** Whether the user has put focus nowhere: it is on the body, or on some other ancestor of `node`. */
function isAdrift(node: Node | undefined) {
  const active = activeElement(node)
  return !active || active === node?.ownerDocument?.body || (active !== node && isWithin(active, node))
}

const restoresFocus = ({ transition, options }: Mount) =>
  transition?.restoreFocus ?? options.restoreFocusOnClose ?? true

function returnFocus(mount: Mount, reason: RevealReason) {
  const anchor = anchorOf(mount)
  const hadFocus = isWithin(mount.content, activeElement(anchor))
  // The user was busy with another panel, whose trigger Safari does not focus.
  const isBystander = reason === 'sibling' || reason === 'parent'
  const outerOf = reason === 'child' ? parentOf : containerOf
  let placed: FocusTarget
  let isHome = false

  mount.moveFocus = () => {
    const node = anchorOf(mount) ?? anchor
    const active = activeElement(node) as Element
    const holder = mountAround(active)
    // Focus that has been placed, and is adrift again, was let go by the user.
    const isOurs =
      isAdrift(node) && active !== placed
        ? !placed?.isConnected && (hadFocus || !isBystander)
        : active === placed ||
          active === mount.lastTrigger ||
          isWithin(mount.content, active) ||
          (reason === 'close' && mountOfCloser.get(active) === mount) ||
          chain(holder && outerOf(holder), outerOf).includes(mount)
    if (isOurs && !isHome) {
      const home = focusFirst(homeOf(mount))
      isHome = !!home
      placed = home ?? focusFirst([placed]) ?? focusNearby(mount)
    }
    // A trigger that is disabled or away for now may come back, so the move is unfinished until it does.
    if (mount.view?.phase !== 'closed' || (isOurs && !isHome)) return
    mount.moveFocus = undefined
    // The panel may have been tall enough to leave a keyboard user's focus out of sight.
    if (hadFocus && !isBystander && !mount.runner?.isScrolling(mount) && placed?.matches(':focus-visible')) {
      placed.scrollIntoView?.({ block: 'nearest' })
    }
  }
}

/** Decides, as an opening or a closing starts, where focus has to go. */
export function planFocus(mount: Mount, { open, reason, isInstant }: Transition) {
  const { focusOnOpen } = mount.options
  mount.moveFocus = undefined
  if (!open) {
    if (restoresFocus(mount)) returnFocus(mount, reason)
  } else if (focusOnOpen && !isInstant) {
    mount.moveFocus = () => {
      if (mount.view?.isDeferring) return
      mount.moveFocus = undefined
      focusContent(mount.content, focusOnOpen === true ? undefined : focusOnOpen.current)
    }
  }
}

/** Called just before React removes one of the panel's parts, which may take focus with it. */
export function guardFocus(mount: Mount) {
  const anchor = anchorOf(mount)
  const active = activeElement(anchor)
  if (!active || !hasFocus(mount, active)) return
  // An unmounting panel has to look round now, while it still has a place in the document.
  const escapes = mount.nextPresence === 'gone' && [...homeOf(mount), ...nearbyOf(mount)]
  const rescue = () => {
    if (active.isConnected || activeElement(active) !== active.ownerDocument.body) return
    if (escapes) focusFirst(escapes)
    else if (mount.view?.isOpen) focusFirst(triggersOf(mount)) ?? focusContent(mount.content)
    else if (restoresFocus(mount)) focusFirst(homeOf(mount)) ?? focusNearby(mount)
  }
  // One turn later than the panels that return focus in the ordinary way.
  afterCommit(() => afterCommit(rescue))
}
