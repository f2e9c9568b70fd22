import { onceAfterCommit } from '../dom/after-commit'
import { actAsButton } from '../dom/attributes'
import { mountOfElement } from './ancestry'
import { syncAria } from './aria'
import { guardFocus } from './keep-focus'
import type { Mount } from './mount'

/** A `plainTrigger` is left as its markup has it, even if that is not a button. */
export type Part = 'root' | 'trigger' | 'plainTrigger' | 'close' | 'content' | 'indicator'

export type PartRef = (element: HTMLElement | null) => void

/** Triggers that are so no more, and may still be in a panel's list until `syncParts`. */
const removed = /* @__PURE__ */ new WeakSet<Element>()

export const removeTrigger = (element: Element) => removed.add(element)

/** One that is added again is in the list twice until `syncParts`, as looking for it each time would be quadratic. */
export function addTrigger(mount: Mount, element: HTMLElement) {
  mountOfElement.set(element, mount)
  removed.delete(element)
  if (!mount.triggers[0]) mount.triggers = [element]
  else if (mount.triggers[0] !== element) mount.triggers.push(element)
}

export function setLastTrigger(mount: Mount, trigger: HTMLElement) {
  mount.lastTrigger = trigger
}

/** Forgets the triggers that have left the document, and wires the parts that remain. */
export function syncParts(mount: Mount) {
  const isKept = (trigger: HTMLElement) => trigger.isConnected && !removed.has(trigger)
  mount.triggers = [...new Set(mount.triggers)].filter(isKept)
  if (mount.lastTrigger && !isKept(mount.lastTrigger)) mount.lastTrigger = undefined
  if (mount.view && !mount.view.hasOwnAria) syncAria(mount, mount.view)
}

/** Once for all the parts that change together. */
export const syncPartsSoon = /* @__PURE__ */ onceAfterCommit(syncParts)

/** Queues what has to wait until every part of a commit is in place. */
export const finishCommit = /* @__PURE__ */ onceAfterCommit((mount: Mount) => {
  mount.runner?.update(mount)
  if (mount.presence === 'shown') mount.focusMove?.retry()
})

function setPart(mount: Mount, part: Part, element: HTMLElement | null) {
  if (!element) guardFocus(mount)
  if (part === 'root' || part === 'content') {
    mount[part] = element ?? undefined
    if (element) mountOfElement.set(element, mount)
  } else if (element) {
    if (part !== 'plainTrigger') actAsButton(element)
    if (part !== 'close') addTrigger(mount, element)
  }
  // A part may come or go in a child's render, which the panel's own effects do not see.
  if (mount.nextPresence !== 'shown') return
  syncPartsSoon(mount)
  finishCommit(mount)
}

/** The ref callback for a part. It keeps its identity, and serves any number of triggers. */
export function partRef(mount: Mount, part: Part) {
  mount.refs ??= {}
  mount.refs[part] ??= (element) => setPart(mount, part, element)
  return mount.refs[part]
}
