import { amount } from '../../store/amount'
import type { Job } from '../../store/queue'
import { warn } from '../../store/warn'
import type { RevealDraftStorage } from '../api'
import { copyStructure, isSameStructure } from '../drafts/structure'
import { type DraftStorage, draftOf, type Editor, hasValue, mountOf } from '../editor'
import { notePage } from '../page'
import { isNewerRecord, loadRecord, MAX_RECORD_LENGTH, parseRecord, writeRecord } from './record'

/** The second argument of `draftStorage`. */
export interface DraftStorageOptions {
  /** Where the record is kept. @default 'session' */
  area?: 'session' | 'local' | Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>
  /** An older record is ignored. @default seven days */
  maxAgeMs?: number
}

const WEEK_MS = 7 * 24 * 60 * 60 * 1000

/** A user who never pauses still has a record this recent. */
const WRITE_MS = 300

function connect(editor: Editor, id: string, key: string, { area = 'session', maxAgeMs }: DraftStorageOptions) {
  // Even naming one of the browser's throws where it is blocked.
  const storage = () => (area === 'session' ? sessionStorage : area === 'local' ? localStorage : area)
  let timer: ReturnType<typeof setTimeout> | undefined
  /** Whether the record holds all of the draft as it is now. */
  let isSafe = false
  let hasRecord = false

  function tryTo(work: Job) {
    try {
      work()
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warn(editor, `The draft "${key}" is kept in memory only, as its storage failed: ${(error as Error)?.message}`)
      }
    }
  }

  function replace(text: string | undefined) {
    if (isNewerRecord(parseRecord(storage().getItem(key)))) {
      throw new Error('A newer release of reveal-hooks has written its record. Upgrade, or use another key.')
    }
    hasRecord = !!text
    if (text) storage().setItem(key, text)
    else storage().removeItem(key)
  }

  function schedule(isDue: boolean) {
    const listen = isDue ? 'addEventListener' : 'removeEventListener'
    document[listen]('visibilitychange', flush)
    window[listen]('pagehide', flush)
    clearTimeout(timer)
    timer = isDue ? setTimeout(flush, WRITE_MS) : undefined
  }

  function remove() {
    isSafe = false
    schedule(false)
    tryTo(() => replace(undefined))
  }

  function flush() {
    if (timer === undefined) return
    schedule(false)
    let isWritten = false
    tryTo(() => {
      const [text, isWhole] = writeRecord(editor)
      if (text && text.length > MAX_RECORD_LENGTH) throw new Error(`It is over ${MAX_RECORD_LENGTH} characters.`)
      replace(text)
      isWritten = true
      isSafe = isWhole
    })
    // An earlier record would bring back text that the user has changed since.
    if (!isWritten && hasRecord) remove()
    notePage(editor)
  }

  if (process.env.NODE_ENV !== 'production') checkKey(editor, key, area)
  if (editor.isDiscardDue && !editor.stored) remove()
  else if (!editor.state.isDirty) {
    tryTo(() => {
      hasRecord = loadRecord(editor, parseRecord(storage().getItem(key)), amount('maxAgeMs', maxAgeMs, WEEK_MS))
    })
  }

  function update() {
    const edits = editsOf(editor)
    if (!edits) {
      if (hasRecord || timer !== undefined) remove()
    } else if (!isSameStructure(edits, lastEdits)) {
      isSafe = false
      if (timer === undefined) schedule(true)
    }
    lastEdits = edits
  }

  // What has just been loaded needs no writing, which would also make it young again.
  let lastEdits: unknown = hasRecord && editsOf(editor)
  isSafe = hasRecord
  return { id, update, flush, remove, isSafe: () => isSafe }
}

const editsOf = (editor: Editor) =>
  draftOf(editor).isDirty() &&
  (hasValue(editor)
    ? [copyStructure(editor.valueDraft.current())]
    : editor.fieldsDraft.edits().map(([key, { entries, isSecret }]) => [key, entries, !!isSecret]))

const editorOfKey = /* @__PURE__ */ new Map<string, [WeakRef<Editor>, unknown]>()

function checkKey(editor: Editor, key: string, area: unknown) {
  const [known, knownArea] = editorOfKey.get(key) ?? []
  const other = known?.deref()
  const isInUse = other && other.home.extensions?.get(other.itemKey) === other && mountOf(other)
  if (isInUse && other !== editor && knownArea === area && other.options.storage?.key === key) {
    warn(
      editor,
      `Two panels store their drafts under the key "${key}", so each overwrites the other's. Put the row's id in the key.`,
    )
  }
  editorOfKey.set(key, [new WeakRef(editor), area])
}

/** Keeps an editor's draft in the browser's storage, under `key`, so that it outlasts a reload. */
export function draftStorage(key: string, options: DraftStorageOptions = {}): RevealDraftStorage {
  if (process.env.NODE_ENV !== 'production') {
    const { area = 'session' } = options
    if (typeof key !== 'string' || !key) {
      throw new TypeError(
        `reveal-hooks: draftStorage() was given the key ${JSON.stringify(key)}. Pass a string that names the row.`,
      )
    }
    if (area !== 'session' && area !== 'local' && typeof area?.getItem !== 'function') {
      throw new TypeError(
        "reveal-hooks: `area` is not a storage. Pass 'session', 'local', or an object with getItem, setItem and removeItem.",
      )
    }
  }
  const storage: DraftStorage = { key, connect: (editor, id) => connect(editor, id, key, options) }
  return storage
}
