'use client'
import * as React from 'react'
import { checkStore } from '../../hooks/check-options'
import { listen } from '../../store/emitter'
import type { RevealGroupStore, RevealKey } from '../../store/group/api'
import type { Job } from '../../store/queue'
import type { RevealEditorStatus, RevealError } from '../api'
import { stable } from '../draft/compare'
import type { Editor } from '../editor'
import { changeAll, draftListeners, draftsRevision, pageDrafts, type Summary } from '../page/drafts'
import { isAnotherUsers, keyOfDraft, lend } from '../page/lenders'
import { whereaboutsOf } from '../page/whereabouts'

/** What a list lends to its rows that are not mounted, whose own options are outdated. */
export interface UseRevealDraftsOptions<Value extends RevealKey = RevealKey, Draft = unknown> {
  /** Saves the draft of the row with this key. */
  onSave?(draft: Draft, key: Value): unknown
  /** Today's saved value for that row, at once or by a promise. `undefined` means that it has been deleted. */
  getValue?(key: Value): Draft | null | undefined | Promise<Draft | null | undefined>
}

/** One draft, whether or not a row shows it. */
export interface RevealDraftItem<Value extends RevealKey = RevealKey, Draft = unknown> {
  /** Its panel's `value` or, with none, its record's id. */
  key: Value | undefined
  /** As its editor's. */
  status: RevealEditorStatus
  /** As its editor's. */
  error: RevealError | null
  /** Whether its panel is on the page. */
  isMounted: boolean
  /** Reads the draft, to show or copy one that no row has. It gives nothing once its row has another storage key. */
  getDraft: () => Draft | undefined
  /** Saves it, and resolves to whether it did. */
  save: () => Promise<boolean>
  /** Discards it. */
  discard: () => void
}

/** What `useRevealDrafts` returns. */
export interface UseRevealDraftsResult<Value extends RevealKey = RevealKey, Draft = unknown> {
  /** Whether any draft is dirty. It turns false as soon as the last one is saved, even in an old render's handler. */
  readonly hasDrafts: boolean
  /** The keys of the items whose drafts are dirty. A panel in no group has none. */
  readonly keys: Value[]
  /** Each draft that is dirty or being saved. */
  readonly items: RevealDraftItem<Value, Draft>[]
  /** Whether any draft is being saved. */
  readonly isSaving: boolean
  /** Saves them all at once, and resolves to whether all were saved. A failure waits in its row. */
  saveAll: () => Promise<boolean>
  /** Discards them all. */
  discardAll: () => void
}

const NO_DRAFTS = { hasDrafts: false, keys: [] as RevealKey[], items: [] as RevealDraftItem[], isSaving: false }

const items = /* @__PURE__ */ new WeakMap<Summary, RevealDraftItem>()

function createItem(editor: Editor, { status, error, isMounted }: Summary): RevealDraftItem {
  return {
    key: keyOfDraft(editor),
    status,
    error,
    isMounted,
    getDraft: () => (isAnotherUsers(editor) ? undefined : editor.state().draft),
    save: editor.actions.save,
    discard(event?: { detail?: unknown }) {
      // The first click has taken an item out of the list, and so has put the next one under the pointer.
      const isSecondClick = Number(event?.detail) > 1
      if (!isSecondClick) editor.actions.discard()
    },
  }
}

/** It keeps its identity for as long as it says the same. */
function itemOf([editor, summary]: [Editor, Summary]) {
  const item = items.get(summary) ?? createItem(editor, summary)
  items.set(summary, item)
  return item
}

function keyInGroupOf(editor: Editor) {
  const home = editor.place.home()
  return home.kind === 'item' ? home.key : whereaboutsOf(editor)?.isInGroup ? home.key : undefined
}

function createBinding(group: unknown) {
  const own = () => pageDrafts().filter(([, { keeper }]) => !group || keeper === group)
  const dirty = () => own().flatMap(([editor, { isDirty }]) => (isDirty ? editor : []))
  let last = NO_DRAFTS
  let readAt: number | undefined

  function getDrafts() {
    if (readAt === draftsRevision()) return last
    readAt = draftsRevision()
    const [all, editors] = [own(), dirty()]
    const listed = all.filter(([, { isDirty, status }]) => isDirty || status === 'saving').map(itemOf)
    const hasSameItems = listed.length === last.items.length && listed.every((it, index) => it === last.items[index])
    const isSaving = all.some(([, summary]) => summary.isSaving)
    if (hasSameItems && isSaving === last.isSaving) return last
    const keys = editors.flatMap((editor) => keyInGroupOf(editor) ?? [])
    last = { hasDrafts: editors.length > 0, keys: stable(last.keys, keys), items: listed, isSaving }
    return last
  }

  return {
    getDrafts,
    discardAll: () => changeAll(dirty(), ({ actions }) => actions.discard()),
    async saveAll() {
      const outcomes: Promise<boolean>[] = []
      changeAll(dirty(), ({ parts }) => outcomes.push(parts.saves.save({ closes: true, isDeliberate: false })))
      return (await Promise.all(outcomes)).every(Boolean)
    },
  }
}

const subscribe = (listener: Job) => listen(draftListeners, listener)

/** The unsaved work in a group or, with no argument, on the page: what a router's blocker or a "Save all" needs. */
export function useRevealDrafts<Value extends RevealKey = RevealKey, Draft = unknown>(
  group?: RevealGroupStore<Value>,
  options?: UseRevealDraftsOptions<Value, Draft>,
): UseRevealDraftsResult<Value, Draft> {
  if (process.env.NODE_ENV !== 'production') checkStore('group', group, 'group')
  const { getDrafts, discardAll, saveAll } = React.useMemo(() => createBinding(group), [group])
  React.useInsertionEffect(() => {
    if (options) return lend({ ...options }, group)
  })
  // A count, and not the drafts themselves: React asks for it at each change, and one commit may bring a thousand.
  const revision = React.useSyncExternalStore(subscribe, draftsRevision, () => -1)
  const drafts = revision < 0 ? NO_DRAFTS : getDrafts()
  return React.useMemo(
    () => ({
      // After a save a handler may navigate at once, before the blocker that reads this has rendered again.
      get hasDrafts() {
        return drafts.hasDrafts && getDrafts().hasDrafts
      },
      keys: drafts.keys as Value[],
      items: drafts.items as RevealDraftItem<Value, Draft>[],
      isSaving: drafts.isSaving,
      saveAll,
      discardAll,
    }),
    [drafts, getDrafts, saveAll, discardAll],
  )
}
