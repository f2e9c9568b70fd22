// The error that an editor shows: its last failure or, without one, word of edits that could not be put back.

import { announce, call, type Job } from '../../store/queue'
import type { EditorOptions, RevealError } from '../api'
import { isSame } from '../draft/compare'
import { dotted } from '../draft/field-path'
import { copyStructure } from '../draft/structure'
import { isComplaint, toRevealError } from './normalize'
import { type Places, placeFields } from './placing'

export interface ErrorSources extends Places {
  options(): EditorOptions
  /** Whether the call that gives the options is mounted, and so can hand an error back. */
  hasOwner(): boolean
  /** Nothing can hand an error to `useActionState`, so beside an action one that we set stands by itself. */
  savesByAction(): boolean
  /** What is in a field of this draft, or of today's. */
  contentsOf(name: string, draft?: unknown): unknown
  /** Makes a function that gives today's name for a field of this draft, or nothing if its line has gone. */
  follow(name: string, draft?: unknown): () => string | undefined
  /** A new failure has messages for fields. */
  onFaults: Job
  onChange: Job
}

export const errorIn = ({ error }: EditorOptions) => (isComplaint(error) ? toRevealError(error) : null)

export const quoted = (names: string[]) => names.map((name) => `“${name}”`).join(', ')

const textOf = (error: RevealError | null) => error && [error.message, error.title, error.code, error.fields]

const failureOfShown = /* @__PURE__ */ new WeakMap<RevealError, RevealError>()

/** The failure that `shown` was made of. It stays the same while its fields are mended one by one. */
export const sourceOf = (shown: RevealError) => failureOfShown.get(shown) ?? shown

export type Errors = ReturnType<typeof createErrors>

export function createErrors(sources: ErrorSources) {
  /** As it was thrown or reported, or as the caller gives it. */
  let failure: RevealError | null = null
  /** One that the caller owns, and has yet to hand back. */
  let offered: RevealError | undefined
  /** A save has caused it, so it goes when there is nothing left to save. */
  let isOfSave = false
  /** The caller's error is that of an earlier action, and only the next can replace it. */
  let isMuted = false
  /** What was in each field of `failure` when it came. A field that the user has edited since is not listed. */
  let faults = new Map<string, { contents: unknown; nameNow(): string | undefined }>()
  /** The draft that the last save has sent, until that has had its answer. */
  let sent: unknown
  /** The last save has been discarded, so what its action reports is of no interest. */
  let isCancelled = false
  /** It came while there was no owner to hear of it, so the next owner's having none says nothing. */
  let isUnheard = false
  let notice: RevealError | null = null
  let shown: RevealError | null = null

  /** Editing a field takes its message away for good. `name` is a control's, which need not be a key of the draft. */
  function mend(name?: string) {
    const count = faults.size
    for (const [key, { contents, nameNow }] of faults) {
      const now = nameNow()
      const isEdited =
        now === undefined || dotted(now) === dotted(name ?? '') || !isSame(contents, sources.contentsOf(now))
      if (isEdited) faults.delete(key)
    }
    if (faults.size < count) sources.onChange()
  }

  function take(error: RevealError | null) {
    const names = Object.keys(error?.fields ?? {})
    failure = error
    offered = undefined
    isMuted = false
    isUnheard = !!error && !sources.hasOwner()
    faults = new Map(
      names.map((name) => [
        name,
        { contents: copyStructure(sources.contentsOf(name, sent)), nameNow: sources.follow(name, sent) },
      ]),
    )
    // The user may have corrected a field while its refusal was on the way.
    mend()
    if (faults.size) sources.onFaults()
    sources.onChange()
  }

  function set(error: RevealError | null, cause?: 'save') {
    const options = sources.options()
    if (error !== failure) announce(() => call(options.onErrorChange, error))
    isOfSave = cause === 'save'
    const isOwned = options.error !== undefined && sources.hasOwner()
    if (!isOwned || isUnheard || (sources.savesByAction() && error)) {
      take(error)
      if (error) sent = undefined
      return
    }
    offered = error ?? undefined
    isMuted = sources.savesByAction()
    sources.onChange()
  }

  /** Without the messages of fields that have been edited. */
  function place({ fields = {}, ...general }: RevealError) {
    const standing = Object.entries(fields).flatMap(([name, message]): [string, string][] => {
      const now = faults.get(name)?.nameNow()
      return now === undefined ? [] : [[now, message]]
    })
    return placeFields(general, standing, sources)
  }

  function followLosses(lostNames: string[], isHidden: boolean) {
    const message = lostNames.length ? `Your changes to ${quoted(lostNames)} could not be restored.` : undefined
    if (message === notice?.message) return
    const next = message ? { code: 'not-restored', message } : null
    notice = next
    if (!isHidden) announce(() => call(sources.options().onErrorChange, next))
  }

  return {
    set,
    mend,
    noteSent(draft: unknown) {
      sent = draft
      isCancelled = false
    },
    noteCancelled() {
      sent = undefined
      isCancelled = true
    },
    /** Takes the caller's `error`. `last` is what the caller gave before. */
    followOwner(last: EditorOptions) {
      const options = sources.options()
      const isOfAction = sources.savesByAction()
      if (options.error === undefined && (last.error === undefined || !isOfAction)) return
      const error = errorIn(options)
      if (isUnheard && !error) return
      if (!isSame(textOf(error), textOf(isOfAction ? errorIn(last) : failure))) take(error)
      if (error && !isOfAction) sent = undefined
      isMuted ||= isOfAction && isCancelled
      offered = undefined
    },
    /** An owner that has unmounted cannot hand the error back, and the closed row still has to show it. */
    adopt() {
      if (offered) take(offered)
      isUnheard ||= !!failure && isOfSave
    },
    says: (message: string) => failure?.message === message,
    /** The error of a save goes with its cause. */
    dropIf(isOver: (failure: RevealError) => boolean) {
      const isCorrected = !!failure?.fields && !faults.size
      if (failure && isOfSave && !isMuted && (isCorrected || isOver(failure))) set(null)
    },
    /** It keeps its identity for as long as it says the same. */
    show(lostNames: string[]) {
      const active = isMuted ? null : failure
      followLosses(lostNames, !!active)
      if (!active) {
        shown = null
        return notice
      }
      const placed = active.fields ? place(active) : active
      if (!shown || sourceOf(shown) !== active || !isSame(textOf(shown), textOf(placed))) shown = placed
      failureOfShown.set(shown, active)
      return shown
    },
  }
}
