import type { RevealReason } from '../api'

/** An item's key. `0`, `''`, `1` and `'1'` are four different keys. */
export type RevealKey = string | number

/** What a group's store holds. */
export interface RevealGroupState<Value extends RevealKey = RevealKey> {
  /** The keys of the open items. */
  value: Value[]
  /** The key of the item whose trigger has focus. */
  focusedValue: Value | null
}

/** The second argument of a group's `onValueChange` and `onBeforeChange`. */
export interface RevealValueChangeDetails<Value extends RevealKey = RevealKey> {
  /** The keys that were open before. */
  previousValue: Value[]
  /** The keys that open. */
  added: Value[]
  /** The keys that close. */
  removed: Value[]
  /** What caused the change. */
  reason: RevealReason
  /** The native event behind it, if there was one. */
  event?: Event
}

/** Requests to a group. Each resolves to whether it was accepted, and never rejects. */
export interface RevealGroupActions<Value extends RevealKey = RevealKey> {
  /** Asks an item to open, mounted or not. */
  open(this: void, value: Value): Promise<boolean>
  /** Asks an item to close, mounted or not. */
  close(this: void, value: Value): Promise<boolean>
  /** Asks an item to open if it is closed, and to close if it is open. */
  toggle(this: void, value: Value): Promise<boolean>
  /** Opens every mounted item that is enabled. Does nothing in a single-open group. */
  openAll(this: void): Promise<boolean>
  /** Closes every item that can close. */
  closeAll(this: void): Promise<boolean>
  /** Makes these the open items. Disabled items stay as they are. */
  setValue(this: void, values: readonly Value[]): Promise<boolean>
  /** Moves focus to an item's trigger, and resolves to whether it got there. */
  focus(this: void, value: Value): Promise<boolean>
}

/** A group's state and actions, usable outside React. */
export interface RevealGroupStore<Value extends RevealKey = RevealKey> extends RevealGroupActions<Value> {
  /** The present state. Its identity changes only when it does. */
  getState: () => RevealGroupState<Value>
  /** Calls `listener` after each change, until the returned function is called. */
  subscribe: (listener: () => void) => () => void
}

/** The argument of `createRevealGroupStore`. */
export interface RevealGroupStoreOptions<Value extends RevealKey = RevealKey> {
  /** The items that start open, when the library owns the state. @default [] */
  defaultValue?: readonly Value[]
  /** Whether several items may be open. @default false */
  multiple?: boolean
  /** `false` keeps the last open item open. @default true */
  collapsible?: boolean
  /** Disables every item, or those listed. @default false */
  disabled?: boolean | readonly NoInfer<Value>[]
}

/** Everything that a group acts on: its store's options, overlaid with those of its hook. */
export interface GroupConfig<Value extends RevealKey = RevealKey> extends RevealGroupStoreOptions<Value> {
  /** The open items, when the caller owns them. */
  value?: readonly Value[]
  /** Hears each change or, when controlled, each request. */
  onValueChange?(value: Value[], details: RevealValueChangeDetails<Value>): void
  /** The guard for a whole change, asked before the items'. It sees keys whose items are not mounted too. */
  onBeforeChange?(value: Value[], details: RevealValueChangeDetails<Value>): unknown
  /** Hears which item's trigger has focus, or `null` for none. */
  onFocusChange?(value: Value | null): void
  /** Arrows, Home and End move among the triggers. @default false */
  arrowKeys?: boolean
  /** Which arrows move, and whether height or width animates. @default 'vertical' */
  orientation?: 'vertical' | 'horizontal'
  /** The text direction, for horizontal arrows. @default read from the DOM */
  dir?: 'ltr' | 'rtl'
  /** Whether the arrows wrap round at the ends. @default true */
  loop?: boolean
}
