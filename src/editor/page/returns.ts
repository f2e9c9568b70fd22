// Finds the panel that a kept draft belongs to. To give it to another would be worse than not to give it back.

import { afterPaint } from '../../dom/after-commit'
import type { Panel } from '../../panel/model'
import { isEquivalent } from '../draft/compare'
import { withPieces } from '../draft/path'
import { groupBy, memberOf } from '../draft/structure'
import type { Editor } from '../editor'
import { isIdle } from '../panel/state'
import { keyOfPanel, peersAt, seatOf } from './census'
import { findByStorageKey, type Kept, keptEditors } from './kept'
import { isOfSameKind } from './records'
import { currentAddress, currentPath } from './whereabouts'

interface Shown {
  editor: Editor
  panel: Panel
}

const isRecord = (editor: Editor) => editor.record.id() !== undefined

export const isAtItsAddress = (editor: Editor, { path, addresses }: Kept) =>
  isRecord(editor) ? path === currentPath() : addresses.has(currentAddress())

const labelOf = (editor: Editor, key: unknown) =>
  JSON.stringify([editor.hasValue(), isRecord(editor) ? [editor.record.newId() ?? editor.record.id()] : key])

const hasArrivedSince = ({ arrivedAt = 0 }: Panel, { leftAt }: Kept) => arrivedAt > leftAt

/** What a save has sent may have reached the page or not. */
function hasSameSaved(editor: Editor, { saved: { fields: savedFields } }: Kept, other: Editor) {
  const { given, saved, running } = editor.parts.draft.get()
  const versions = running ? [given, saved, withPieces(saved, running.edits)] : [given, saved]
  if (editor.hasValue()) return versions.some((it) => isEquivalent(it, other.parts.draft.get().given))
  const fields = [...other.parts.fields.savedFields()]
  const isAsItWas = ([name, contents]: [string, unknown]) =>
    isEquivalent(savedFields.get(name), contents) ||
    (!!contents && versions.some((it) => isEquivalent(memberOf(it, name), contents)))
  return fields.some(([name]) => savedFields.has(name)) && fields.every(isAsItWas)
}

function couldTake(editor: Editor, kept: Kept, { editor: other, panel }: Shown) {
  const isNew = hasArrivedSince(panel, kept) || other.record.isSuccessor()
  const isAlike = isRecord(editor)
    ? isOfSameKind(other.parts.draft.get().given, editor)
    : hasSameSaved(editor, kept, other)
  const hasItsKey = editor.record.newId() !== undefined || editor.record.storageKey() === other.record.storageKey()
  return isNew && hasItsKey && isAlike
}

/** A closed panel has yet to say what it shows, so beside one only the place in the page can tell them apart. */
function isSure(editor: Editor, kept: Kept, { editor: other, panel }: Shown, known: Set<Panel>) {
  const [then, now] = [kept.seat, seatOf(panel)]
  if (!then || !now) return true
  const isUnknown = (peer: Panel) => !known.has(peer) && !peer.content && hasArrivedSince(peer, kept)
  const hadTwin = kept.key !== undefined && then.count > 1
  const hasRival = [...peersAt(then), ...peersAt(now)].some(isUnknown) || (hadTwin && now.count !== then.count)
  if (!hasRival) return true
  const hasSamePeers = kept.key !== undefined && then.kind === now.kind && then.count === now.count
  if (hasSamePeers) return then.index === now.index
  const isInItsPlace = kept.key === undefined && then.kind === now.kind && then.index === now.index
  return isInItsPlace || (isRecord(editor) && hasSameSaved(editor, kept, other))
}

const asked = /* @__PURE__ */ new WeakSet<Panel>()

/** Has the closed panel in the draft's old place mount its content for a moment, so that its form can say what it shows. */
function askPanelInItsPlace(kept: Kept, known: Set<Panel>) {
  const { seat, key, addresses } = kept
  const peers = seat ? peersAt(seat) : []
  const isSamePage = peers.length === seat?.count && (key !== undefined || addresses.has(currentAddress()))
  const panel = isSamePage ? peers[seat.index] : undefined
  if (!panel || panel.content || known.has(panel) || asked.has(panel) || !hasArrivedSince(panel, kept)) return
  asked.add(panel)
  const release = panel.keepContent()
  afterPaint(() => afterPaint(release))
}

/** Each kept draft that has found its panel, with the editor that stands in for it there. */
export function findReturns(mounted: Iterable<Editor>) {
  const due = [...keptEditors].filter(([editor, kept]) => isAtItsAddress(editor, kept))
  if (!due.length) return []
  const shown = [...mounted].flatMap((editor) => {
    const panel = editor.place.panel()
    return panel && (editor.hasOwner() || editor.builtParts?.form.element()) ? { editor, panel } : []
  })
  const known = new Set(shown.map(({ panel }) => panel))
  const byLabel = groupBy(shown, ({ editor, panel }) => labelOf(editor, keyOfPanel(panel)))

  const returns = due.flatMap(([editor, kept]) => {
    const alike = (byLabel.get(labelOf(editor, kept.key)) ?? []).filter((it) => couldTake(editor, kept, it))
    const ofItsKey = alike.filter(({ panel }) => keyOfPanel(panel) === kept.key)
    const [taker, rival] = ofItsKey.length ? ofItsKey : alike
    if (!taker) askPanelInItsPlace(kept, known)
    const mayTake = taker && !rival && isIdle(taker.editor.state()) && isSure(editor, kept, taker, known)
    return mayTake ? { editor, standIn: taker.editor } : []
  })
  // Nor can one panel take two.
  return [...groupBy(returns, ({ standIn }) => standIn).values()].flatMap((own) => (own.length > 1 ? [] : own))
}

/** A panel that mounts as the draft's last one goes has found it only in storage, and so has made a copy. */
export function findCopies(mounted: Iterable<Editor>) {
  return [...mounted].flatMap((copy) => {
    const isUntouched = copy.hasOwner() && !copy.stored()?.isClaimed() && !copy.state().isSaving
    const editor = isUntouched && copy.place.panel() ? findByStorageKey(copy.options()) : undefined
    return editor ? { editor, copy } : []
  })
}
