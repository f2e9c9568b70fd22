// Where each draft was made. It is noted ahead of time, as a router has changed the address before a panel unmounts.

import { onceAfterCommit } from '../../dom/after-commit'
import { anchorOf } from '../../panel/ancestry'
import type { RevealKey } from '../../store/group/api'
import type { Editor } from '../editor'
import { type App, appAround } from './app'
import { keyOfPanel, type Seat, seatOf } from './census'

export interface Saved {
  value: unknown
  /** With plain fields, what is saved in each that it has seen. */
  fields: Map<string, unknown>
}

export const savedIn = ({ parts: { draft, fields, hasValue } }: Editor): Saved => ({
  value: draft.get().given,
  fields: hasValue() ? new Map() : fields.savedFields(),
})

export interface Whereabouts {
  app: App | undefined
  /** Its panel's `value`. */
  key: RevealKey | undefined
  isInGroup: boolean
  path: string
  /** The query may change while the panel stays. */
  addresses: Set<string>
  seat?: Seat
  saved: Saved
  /** When its panel was first seen at another address. */
  strayedAt?: number
}

const known = /* @__PURE__ */ new WeakMap<Editor, Whereabouts>()

export const whereaboutsOf = (editor: Editor) => known.get(editor)

export const currentAddress = () => location.href

/** With a hash router's `#/route`. */
export const currentPath = () => location.pathname + (/^#!?\/[^?]*/.exec(location.hash)?.[0] ?? '')

function appOf({ place, parts }: Editor) {
  const panel = place.panel()
  const anchor = panel && (anchorOf(panel) ?? parts.form.element())
  return anchor && appAround(anchor)
}

const noteSeat = /* @__PURE__ */ onceAfterCommit((editor: Editor) => {
  const [panel, whereabouts] = [editor.place.panel(), known.get(editor)]
  if (!panel || !whereabouts) return
  whereabouts.seat = seatOf(panel)
  // A draft may return to a panel whose elements are still being mounted.
  whereabouts.app ??= appOf(editor)
})

/** For when a draft begins or returns, and for each edit. */
export function noteWhereabouts(editor: Editor, isNew: boolean) {
  const panel = editor.place.panel()
  const last = known.get(editor)
  if (!panel) return
  if (last && !isNew && last.path === currentPath()) return noteAddress(editor)
  known.set(editor, {
    app: appOf(editor),
    key: keyOfPanel(panel),
    isInGroup: !!panel.group,
    path: currentPath(),
    addresses: new Set([currentAddress()]),
    saved: savedIn(editor),
  })
  noteSeat(editor)
}

/** The user has seen its panel at this address. */
export function noteAddress(editor: Editor) {
  const whereabouts = known.get(editor)
  if (editor.place.panel() && whereabouts?.path === currentPath()) whereabouts.addresses.add(currentAddress())
}
