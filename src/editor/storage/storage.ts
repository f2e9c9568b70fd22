import { amount } from '../../store/amount'
import { warn } from '../../store/warn'
import type { RevealDraftStorage } from '../api'
import { uppermost } from './borrowed'
import { link } from './link'
import type { Area, DraftStorage, Place, Storable } from './model'
import { loadState } from './plain-format'
import { createShelf } from './shelf'

/** The second argument of `draftStorage`. */
export interface DraftStorageOptions {
  /** Where the record is kept. With `'session'` the browser still asks before leaving. @default 'session' */
  area?: 'session' | 'local' | Area
  /** An older record is removed. @default seven days */
  maxAgeMs?: number
  /** Turns a draft into text, for one that has dates or other things that JSON cannot carry. */
  // biome-ignore lint/suspicious/noExplicitAny: a function for any one type of draft must fit
  serialize?: (draft: any) => string
  /** Turns that text into the draft again. */
  deserialize?: (text: string) => unknown
}

const WEEK_MS = 7 * 24 * 60 * 60 * 1000

const editorOfKey = /* @__PURE__ */ new Map<string, { editor: WeakRef<Storable>; area: unknown }>()

function checkKey(editor: Storable, key: string, area: unknown) {
  const known = editorOfKey.get(key)
  const other = known?.editor.deref()
  if (other?.place.panel() && other !== editor && known?.area === area && other.options().storage?.key === key) {
    warn(
      editor,
      `Two panels store their drafts under the key "${key}", so each is shown the other's. Put the row's id in the key.`,
    )
  }
  editorOfKey.set(key, { editor: new WeakRef(editor), area })
}

function checkArguments(key: string, { area = 'session', serialize, deserialize }: DraftStorageOptions) {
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
  if (!serialize !== !deserialize) {
    throw new TypeError('reveal-hooks: draftStorage() was given only one of `serialize` and `deserialize`. Pass both.')
  }
}

function placeOf(key: string, { area = 'session', maxAgeMs, serialize, deserialize }: DraftStorageOptions): Place {
  const open = () => {
    if (area === 'session') return sessionStorage
    return area === 'local' ? localStorage : area
  }
  return {
    key,
    serialize,
    deserialize,
    maxAgeMs: amount('maxAgeMs', maxAgeMs, WEEK_MS),
    area: open,
    outlastsTab: () => open() !== sessionStorage,
  }
}

/** Keeps an editor's draft in the browser's storage, under `key`, so that it outlasts a reload. */
export function draftStorage(key: string, options: DraftStorageOptions = {}): RevealDraftStorage {
  if (process.env.NODE_ENV !== 'production') checkArguments(key, options)
  const storage: DraftStorage = {
    key,
    connect(editor, opening) {
      if (process.env.NODE_ENV !== 'production') checkKey(editor, key, options.area ?? 'session')
      return link(editor, placeOf(key, options), opening)
    },
    preview(editor) {
      try {
        const place = placeOf(key, options)
        const { entries } = createShelf(place, editor, 'fields').read()
        loadState(editor, uppermost(entries.filter(({ of }) => of === 'fields')), place)
      } catch {
        // Loading will meet the same failure, and report it.
      }
    },
  }
  return storage
}
