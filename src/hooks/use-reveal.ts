'use client'
import { type Ref, useContext, useId, useInsertionEffect, useState, useSyncExternalStore } from 'react'
import type { ItemGroup } from '../panel/group'
import { commit, configure } from '../panel/lifecycle'
import type { ElementOptions, Panel } from '../panel/panel'
import { viewOf } from '../panel/view'
import { listen } from '../store/emitter'
import type { RevealGroupStore, RevealKey } from '../store/group-api'
import type { PanelStoreOptions } from '../store/panel-store'
import type { Job } from '../store/queue'
import { createRevealStore, type RevealStore } from '../store/reveal-store'
import { checkControl } from '../store/warn'
import { checkPanelOptions } from './check-options'
import { nextSnapshot, type Snapshot, type UseRevealResult } from './reveal-result'
import { ScopeContext } from './scope'
import { useCommit } from './use-commit'

/** A ref to any kind of element. */
// biome-ignore lint/suspicious/noExplicitAny: ref callbacks and objects for specific elements must all fit
type AnyElementRef = Ref<any>

/** The options of `useReveal`. */
export interface UseRevealOptions<Value extends RevealKey = RevealKey> extends PanelStoreOptions, ElementOptions {
  /** The `store` of the group that this panel belongs to. */
  group?: RevealGroupStore<Value>
  /** This item's key in its group. @default a generated string */
  value?: NoInfer<Value>
  /** A store from `createRevealStore()`, to drive the panel from outside React. */
  store?: RevealStore
  /** The base of `triggerId` and `contentId`. @default useId() */
  id?: string
  /** Receives the root element. */
  rootRef?: AnyElementRef
  /** Receives the trigger element. */
  triggerRef?: AnyElementRef
  /** Receives the content element. */
  contentRef?: AnyElementRef
}

/** What one `useReveal` call keeps between renders. */
interface Instance {
  panel: Panel
  subscribe(listener: Job): Job
  /** React's listener, once it has subscribed. */
  listener?: Job
  snapshot?: Snapshot
  stopViewing?: Job
}

function createInstance({ store, open, defaultOpen }: UseRevealOptions<RevealKey>) {
  const instance: Instance = {
    panel: (store ?? createRevealStore({ defaultOpen: open ?? defaultOpen })) as Panel,
    subscribe(listener) {
      instance.listener = listener
      return () => {
        instance.listener = undefined
      }
    },
  }
  // In a list of one, so that a new list can force a render.
  return [instance] as const
}

/** One disclosure: its phase, its actions, and the props for its elements. */
export function useReveal<Value extends RevealKey = RevealKey>(options: UseRevealOptions<Value> = {}): UseRevealResult {
  if (process.env.NODE_ENV !== 'production') checkPanelOptions(options)
  const generatedId = useId()
  const scope = useContext(ScopeContext)
  const [[instance], setInstance] = useState(() => createInstance(options))
  const { panel } = instance
  if (options.store && options.store !== panel) setInstance(createInstance(options))

  let latest: Snapshot
  let readAt: number | undefined
  const read = (isInitial?: boolean) => {
    // React asks several times for each render.
    const changeCount =
      panel.viewers.changeCount + ((options.group as ItemGroup | undefined)?.subscribers.changeCount ?? 0)
    if (isInitial || readAt !== changeCount) {
      latest = nextSnapshot(instance.snapshot, panel, viewOf(panel, options, generatedId, isInitial), options)
      instance.snapshot = latest
      readAt = isInitial ? undefined : changeCount
    }
    return latest
  }
  const snapshot = useSyncExternalStore(instance.subscribe, read, () => read(true))

  useInsertionEffect(() => configure(panel, options, generatedId, scope))
  useCommit(snapshot.view, (view) => {
    if (process.env.NODE_ENV !== 'production') checkControl(instance, options, 'open', 'defaultOpen')
    instance.stopViewing?.()
    // React subscribes, and learns what it has committed, only in a passive effect. Before that it
    // would miss a change that is due before the paint, or render again for no change at all.
    const renderIfStale = () => {
      if (read() === snapshot) return
      if (instance.listener) instance.listener()
      else setInstance([instance])
    }
    commit(panel, view)
    if (!view) return
    instance.stopViewing = listen(panel.viewers, renderIfStale)
    renderIfStale()
  })
  return snapshot.result
}
