import type {
  AriaAttributes,
  CSSProperties,
  HTMLAttributes,
  KeyboardEventHandler,
  MouseEventHandler,
  RefCallback,
} from 'react'
import { pluginsOf } from '../panel/features'
import type { PanelOptions, Props, View } from '../panel/model'
import { isSameView } from '../panel/view'
import type { RevealActions, RevealState, RevealStore } from '../store/api'
import type { RevealPhase } from '../store/phase'
import { partProps } from './part-props'

/** The attributes that every part of a panel carries. */
export type RevealPartAttributes = {
  'data-part': string
  'data-state': 'open' | 'closed'
  'data-phase': RevealPhase
  'data-disabled'?: ''
  'data-dirty'?: ''
  'data-saving'?: ''
  'data-error'?: ''
}

type RootAttributes = RevealPartAttributes & {
  ref: RefCallback<Element>
  onKeyDown: KeyboardEventHandler<Element>
}

type ButtonAttributes = RootAttributes &
  Pick<AriaAttributes, 'aria-disabled'> & {
    type: 'button'
    tabIndex: number
    disabled?: boolean
    onClick: MouseEventHandler<Element>
  }

type TriggerAttributes = ButtonAttributes &
  Pick<AriaAttributes, 'aria-controls' | 'aria-busy'> & {
    id: string
    'aria-expanded': boolean
  }

type ContentAttributes = RootAttributes &
  Pick<AriaAttributes, 'aria-label' | 'aria-labelledby'> & {
    id: string
    role: 'region'
    hidden: boolean
    style: CSSProperties
  }

/** Returns the props for one element, merged with those that it is given. */
export type RevealSpreader<Attributes, Extra = unknown> = <const Given extends object = object>(
  props?: Given & Extra & HTMLAttributes<HTMLElement>,
) => Omit<Attributes, Exclude<keyof Given, 'ref'>> & Omit<Given, 'ref' | keyof Extra>

/** What `useReveal` returns. */
export interface UseRevealResult extends RevealState, RevealActions {
  /** Whether to render the content. */
  isMounted: boolean
  /** Belongs to this opening: aborted when closing starts or the panel unmounts, and while closed. */
  signal: AbortSignal
  /** Whether the panel is disabled, by its own option or by its group. */
  disabled: boolean
  /** With `peek()`: whether all of the content is in sight while closed. */
  fits: boolean
  /** The id of the first trigger. */
  triggerId: string
  /** The id of the content. */
  contentId: string
  /** The panel's store. */
  store: RevealStore
  /** For the element around the whole panel. Optional. */
  getRootProps: RevealSpreader<RootAttributes>
  /** For each element that toggles the panel or, with `action: 'open'`, only opens it. */
  getTriggerProps: RevealSpreader<TriggerAttributes, { action?: 'toggle' | 'open' }>
  /** For each element that closes the panel. */
  getCloseProps: RevealSpreader<ButtonAttributes>
  /** For the element that is revealed. */
  getContentProps: RevealSpreader<ContentAttributes>
  /** For a decoration that follows the state, such as a chevron. */
  getIndicatorProps: RevealSpreader<RevealPartAttributes & { 'aria-hidden': true }>
}

function resultOf(view: View, options: PanelOptions) {
  const plugins = pluginsOf(options)
  const { isOpen, phase, isMounted, isPending, signal, disabled, triggerId, contentId } = view
  const { store } = view.panel
  return {
    view,
    isOpen,
    phase,
    isMounted,
    isPending,
    signal,
    disabled,
    fits: false,
    triggerId,
    contentId,
    store,
    open: store.open,
    close: store.close,
    toggle: store.toggle,
    getRootProps: (given?: Props) => partProps(view, plugins, 'root', given),
    getTriggerProps: (given?: Props) => partProps(view, plugins, 'trigger', given),
    getCloseProps: (given?: Props) => partProps(view, plugins, 'close', given),
    getContentProps: (given?: Props) => partProps(view, plugins, 'content', given),
    getIndicatorProps: (given?: Props) => partProps(view, plugins, 'indicator', given),
    ...view.result,
  } as unknown as Snapshot
}

/** A result, with the view behind it for the hooks that take one. */
export interface Snapshot extends UseRevealResult {
  view: View
}

/** The snapshot for `view`: `last` itself if nothing has changed, so that nothing renders. */
export const nextSnapshot = (last: Snapshot | undefined, view: View, options: PanelOptions) =>
  last && isSameView(view, last.view) ? last : resultOf(view, options)
