import { createDraft, hasUnsentEdits, isDirty, isRecord, next } from './draft'
import type { Draft, DraftEvent, Rules } from './model'
import { keysOfPieces } from './path'

export type DraftStore = ReturnType<typeof createDraftStore>

/** Holds a draft, and tells it the time. */
export function createDraftStore(rules: Rules, onChange: () => void) {
  let draft = createDraft({})
  let revision = 0
  let timer: ReturnType<typeof setTimeout> | undefined
  /** The last saved value that was offered, and what came of it. A render and its commit ask about the same one. */
  let offer: { value: unknown; from: Draft; result: Draft } | undefined
  let committed: unknown
  let editedKeys: { of: Draft['edits']; keys: Set<string> } | undefined

  function set(changed: Draft) {
    draft = changed
    clearTimeout(timer)
    const at = draft.sent.reduce((soonest, { until }) => Math.min(soonest, until || soonest), Number.POSITIVE_INFINITY)
    if (!draft.running && Number.isFinite(at)) timer = setTimeout(() => dispatch({ type: 'wait', at }), at - Date.now())
    onChange()
  }

  function dispatch(event: DraftEvent) {
    const changed = next(draft, event, rules)
    // A form library may hand back the same object, with a change made in place.
    if (changed.shown !== draft.shown || event.type === 'edit') revision++
    if (changed !== draft) set(changed)
  }

  /** The draft as it will be once it has been given `value`. It changes nothing, so a render may ask. */
  function preview(value: unknown) {
    if (value === committed) return draft
    if (!offer || offer.from !== draft || offer.value !== value) {
      offer = { value, from: draft, result: next(draft, { type: 'saved-value', value, at: Date.now() }, rules) }
    }
    return offer.result
  }

  return {
    rules,
    dispatch,
    preview,
    get: () => draft,
    /** Goes up with each change to what is shown, but for those that `preview` foresees. */
    revision: () => revision,
    isDirty: () => isDirty(draft, rules),
    hasUnsentEdits: () => hasUnsentEdits(draft, rules),
    isRecord: () => isRecord(draft, rules),
    /** Whether it shows what a save has sent, and the app has yet to. */
    isAheadOfApp: () => draft.saved !== draft.given && draft.sent.some(({ until }) => until),
    editedKeys() {
      if (editedKeys?.of !== draft.edits) editedKeys = { of: draft.edits, keys: new Set(keysOfPieces(draft.edits)) }
      return editedKeys.keys
    },
    /** Takes a saved value, and returns whether that was news. */
    follow(value: unknown) {
      const last = draft
      const followed = preview(value)
      committed = value
      offer = undefined
      if (followed !== last) set(followed)
      return followed !== last
    },
    /** For a draft that nobody will look at again. */
    stopClock: () => clearTimeout(timer),
    /** Starts again, with nothing. */
    clear(given?: unknown) {
      committed = given
      revision++
      set(createDraft(given))
    },
  }
}
