'use client'
import type { Ref } from 'react'
import * as React from 'react'
import { commit } from '../panel/commit'
import { measureFeatures } from '../panel/features'
import { attach, onLayoutCleanup, onPassiveCleanup } from '../panel/lifecycle'
import type { ElementOptions, Mount, View } from '../panel/model'
import { createMount } from '../panel/mount'
import type { MountContent } from '../panel/transition'
import { groupOf, viewOf } from '../panel/view'
import type { PanelStoreOptions, RevealStore } from '../store/api'
import { listen } from '../store/emitter'
import type { RevealGroupStore, RevealKey } from '../store/group/api'
import type { PanelStore } from '../store/model'
import type { Job } from '../store/queue'
import { createRevealStore } from '../store/reveal-store'
import { checkPanelOptions, warnOfPanelOptions } from './check-options'
import { BUILT_INS } from './part-props'
import { nextSnapshot, type Snapshot, type UseRevealResult } from './reveal-result'
import { ScopeContext } from './scope'
import { useCommit } from './use-commit'

/** A ref to any kind of element. */
// biome-ignore lint/suspicious/noExplicitAny: ref callbacks and objects for specific elements must all fit
type AnyElementRef = Ref<any>

/** The options of `useReveal`. */
export interface UseRevealOptions<Value extends RevealKey = RevealKey> extends PanelStoreOptions, ElementOptions {
  /** The `store` of the group that this panel belongs to; `null` keeps a component out of the group around it. */
  group?: RevealGroupStore<Value> | null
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

/** Ties a mount to React's rendering. */
interface Binding {
  mount: Mount
  givenStore?: RevealStore
  subscribe(listener: Job): Job
  /** React's listener, once it has subscribed. */
  listener?: Job
  snapshot?: Snapshot
  stopViewing?: Job
}

/** The hook's React state. A new object forces a render. */
interface HookState {
  binding: Binding
  /** The signal of the opening whose deferred content React has been told to render. */
  deferredContentSignal?: AbortSignal
}

function createState(
  givenStore: RevealStore | undefined,
  defaultOpen: boolean | undefined,
  generatedId: string,
): HookState {
  const binding: Binding = {
    mount: createMount((givenStore || createRevealStore({ defaultOpen })) as PanelStore, generatedId, BUILT_INS),
    givenStore,
    subscribe(listener) {
      binding.listener = listener
      return () => {
        binding.listener = undefined
      }
    },
  }
  return { binding }
}

/** One disclosure: its phase, its actions, and the props for its elements. */
export function useReveal<Value extends RevealKey = RevealKey>(options: UseRevealOptions<Value> = {}): UseRevealResult {
  if (process.env.NODE_ENV !== 'production') checkPanelOptions(options)
  const generatedId = React.useId()
  const scope = React.useContext(ScopeContext)
  const { store: givenStore } = options
  const [{ binding, deferredContentSignal }, setState] = React.useState(() =>
    createState(givenStore, options.open ?? options.defaultOpen, generatedId),
  )
  const { mount } = binding
  const { store } = mount
  if (givenStore !== binding.givenStore) setState(createState(givenStore, store.state.isOpen, generatedId))

  let latest: Snapshot
  let readAt: number | undefined
  let isHydrating: boolean | undefined
  const read = (isInitial?: boolean) => {
    const changeCount = store.changeCount + (groupOf(options)?.changeCount ?? 0)
    // React asks several times for each render.
    if (isInitial || readAt !== changeCount) {
      // After hydration the form finds its sections in the DOM, and holds their content itself.
      const isServedSection = isInitial && scope.isInPlainForm && options.keepMounted !== false
      const wanted = isServedSection ? { ...options, keepMounted: true } : options
      latest = nextSnapshot(binding.snapshot, viewOf(mount, wanted, isInitial, deferredContentSignal), options)
      binding.snapshot = latest
      readAt = isInitial ? undefined : changeCount
      isHydrating ||= isInitial
    }
    return latest
  }
  const snapshot = React.useSyncExternalStore(binding.subscribe, read, () => read(true))
  measureFeatures(mount, snapshot.view)

  // React subscribes, and learns what it has committed, only in a passive effect. Before that it
  // would miss a change that is due before the paint, or render again for no change at all.
  const renderIfStale = () => {
    if (read() === snapshot) return
    if (binding.listener) binding.listener()
    else setState({ binding })
  }
  const onCommit = (view: View | null) => {
    binding.stopViewing?.()
    if (!view) return onLayoutCleanup(mount)
    if (process.env.NODE_ENV !== 'production') warnOfPanelOptions(binding, options)
    // As a transition, so that content that suspends does not hide its trigger behind a fallback.
    const mountContent: MountContent = (signal) =>
      React.startTransition(() => setState((it) => ({ ...it, deferredContentSignal: signal })))
    commit(mount, view, mountContent, isHydrating)
    binding.stopViewing = listen(store.viewers, renderIfStale)
    renderIfStale()
  }
  React.useInsertionEffect(() => attach(mount, options, scope))
  useCommit(snapshot.view, onCommit, () => onPassiveCleanup(mount, 'Activity' in React))
  return snapshot
}
