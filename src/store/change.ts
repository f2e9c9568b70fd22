import type { RevealKey } from './group-api'
import type { Host, PanelStore } from './panel-store'

/** What caused a change. Later releases may add members. */
export type RevealReason =
  | 'trigger'
  | 'close'
  | 'escape'
  | 'sibling'
  | 'child'
  | 'parent'
  | 'find'
  | 'hash'
  | 'invalid'
  | 'api'
  | 'save'
  | 'discard'

/** The second argument of `onOpenChange` and `onBeforeChange`. */
export interface RevealChangeDetails {
  /** What caused the change. */
  reason: RevealReason
  /** The native event behind it, if there was one. */
  event?: Event
}

export interface Click {
  x: number
  y: number
  time: number
}

/** Why a panel opens or closes, and how. */
export interface Cause extends RevealChangeDetails {
  open: boolean
  /** No animation and no opening guard: something inside has to be shown now. */
  isInstant?: boolean
  restoreFocus?: boolean
  /** Where and when a real pointer asked for it. */
  click?: Click
}

/** What a request would do to one panel. */
export interface Change extends Cause {
  store: PanelStore
  /** The panel's own `close()`, which `disabled` does not stop. */
  isOwn?: boolean
  /** No guard is asked: they have agreed already, or have no say. */
  isAgreed?: boolean
  /** This panel's own guard is not asked. */
  isForced?: boolean
  /** For a panel in a portal, the parent that closes over it. Any other is only asked, and keeps its state. */
  closesWith?: PanelStore
  /** The panel as it was when asked, should it have unmounted by the time that the change is made. */
  host?: Host
  /** The child that a propagated close came from. */
  from?: PanelStore
  /** The items that have agreed to close once this one has opened. */
  agreedSiblings?: RevealKey[]
}
