// Makes the object that a panel's features are given.

import { isWithin } from '../dom/tree'
import type { Cause, PanelStore } from '../store/model'
import { tellViewers } from '../store/panel'
import { ask } from '../store/request'
import { ancestry, panelOfElement } from './ancestry'
import { wasPressedIn } from './attributes'
import { featuresOf } from './features'
import type { Feature, Mount, Part } from './model'
import { partRef, setTrigger, syncPartsSoon } from './parts'

const NO_TRIGGERS: HTMLElement[] = []

/** On a prototype, so that ten thousand rows share them. */
const METHODS = {
  getState(this: Mount) {
    return this.store.state
  },
  request(this: Mount, open: boolean, details: Omit<Cause, 'open'>) {
    return ask({ store: this.store, open, ...details })
  },
  contains(this: Mount, event: Event) {
    const parts = [this.root, this.content, ...this.triggers]
    return wasPressedIn(this, event) || parts.some((part) => part && isWithin(part, event.target as Node))
  },
  isOfSibling(this: Mount, event: Event) {
    const trigger = (event.target as Element).closest?.<HTMLElement>('[aria-expanded]')
    const other = trigger && panelOfElement.get(trigger)
    return !!this.group && other !== this && other?.group === this.group
  },
  isAnimating(this: Mount) {
    return !!this.controller
  },
  isScrolling(this: Mount) {
    return featuresOf(this).some((feature) => feature.isScrolling?.())
  },
  keepContent(this: Mount) {
    const count = (step: number) => {
      this.holds += step
      tellViewers(this.store)
    }
    count(1)
    return () => count(-1)
  },
  addFeature(this: Mount, feature: Feature) {
    this.addedFeatures = [...(this.addedFeatures ?? []), feature]
    return () => {
      this.addedFeatures = this.addedFeatures?.filter((it) => it !== feature)
    }
  },
  refFor(this: Mount, part: Part) {
    return partRef(this, part)
  },
  setTrigger(this: Mount, element: HTMLElement, isTrigger: boolean) {
    setTrigger(this, element, isTrigger)
  },
  noteTriggerUsed(this: Mount, trigger: HTMLElement) {
    this.lastTrigger = trigger
  },
  wireParts(this: Mount) {
    syncPartsSoon(this)
  },
}

export function createMount(store: PanelStore, generatedId: string, builtIns: readonly Feature[]): Mount {
  const state: Omit<Mount, keyof typeof METHODS> = {
    store,
    ancestry,
    generatedId,
    builtIns,
    options: {},
    itemKey: generatedId,
    presence: 'new',
    nextPresence: 'new',
    triggers: NO_TRIGGERS,
    holds: 0,
  }
  return Object.assign(Object.create(METHODS), state)
}
