// Runs a panel's features. The rest of this folder names none of them.

import { askedFor } from '../store/panel'
import { isMoving } from '../store/phase'
import { anchorOf } from './ancestry'
import { joinCrowd } from './crowd'
import type { Feature, Mount, Panel, PanelOptions, SetUp, View } from './model'

const isFeature = (plugin: unknown): plugin is Feature => Object(plugin).isFeature === true

/** Called several times for each render, so a list with nothing to skip is not copied. */
export function pluginsOf({ plugins }: PanelOptions): readonly Feature[] {
  const all = plugins || []
  return all.every(isFeature) ? all : all.filter(isFeature)
}

export const hasPlugins = (mount: Mount) => !!mount.addedFeatures || pluginsOf(mount.options).length > 0

/** The built-in ones come last, so that focus moves when the others have put the content in order. */
export function featuresOf(mount: Mount) {
  return hasPlugins(mount) ? pluginsOf(mount.options).concat(mount.addedFeatures ?? [], mount.builtIns) : mount.builtIns
}

/** The last view, with what a feature has added to it. */
export const viewWith = <Added>(panel: Panel | undefined) => panel?.view as (View & Partial<Added>) | undefined

/** Called while rendering `view`: hooks have no later moment at which the DOM is still as it was. */
export function measureFeatures(mount: Mount, view: View) {
  const { store, featureState, view: last } = mount
  if (!last || (view.isOpen === last.isOpen && view.due === last.due)) return
  if (isMoving(view.phase)) joinCrowd(mount)
  if (!featureState) return
  const cause = store.due ?? askedFor(store, view.isOpen)
  featureState.measured = new Map(featuresOf(mount).map((feature) => [feature, feature.measure?.(mount, cause)]))
}

function elementFor(mount: Mount, { needs }: Feature) {
  if (needs === 'opening') return mount.view?.isOpen ? anchorOf(mount) : undefined
  return needs && mount[needs]
}

/** A ref that React detaches and attaches again within one commit restarts nothing. */
function setUpAndStop(mount: Mount, features: readonly Feature[], before: SetUp[]) {
  const running: SetUp[] = []
  for (const feature of features) {
    const { name } = feature
    const element = elementFor(mount, feature)
    if (!element) continue
    const known = before.find((it) => it.name === name && it.element === element)
    running.push(known ?? { name, element, stop: feature.setup?.(mount, element) })
  }
  for (const it of before) if (!running.includes(it)) it.stop?.()
  return running
}

/** Called after each commit, and when a part or the panel has come or gone. */
export function updateFeatures(mount: Mount) {
  const { transition, featureState: { running = [], measured, heard } = {} } = mount
  const features = mount.presence === 'shown' ? featuresOf(mount) : []
  const isNew = transition && transition !== heard
  mount.featureState = {
    running: setUpAndStop(mount, features, running),
    measured: isNew ? undefined : measured,
    heard: transition,
  }
  for (const feature of features) {
    feature.afterCommit?.(mount)
    if (isNew) feature.onTransition?.(mount, transition, measured?.get(feature))
  }
}
