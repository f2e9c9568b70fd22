// The error that an editor shows: its last failure or, without one, word of edits that could not be put back.

import { afterPaint } from '../../dom/after-commit'
import { announce, call } from '../../store/queue'
import { warn } from '../../store/warn'
import type { RevealError } from '../api'
import { isNamed, rootOf } from '../drafts/bound'
import { flatten } from '../drafts/plain/contents'
import { controlsOf } from '../drafts/plain/controls'
import { copyStructure, isSameStructure, memberOf } from '../drafts/structure'
import { formOf } from '../home'
import type { Editor, EditorOptions } from '../model'
import { toRevealError } from './normalize'

export const errorIn = ({ error }: EditorOptions) => (error ? toRevealError(error) : null)

const textOf = (error: RevealError | null) => error && [error.message, error.title, error.code, error.fields]

/** What is in a field. In a `value`, names such as `address.city` and `tags[0]` stand for its parts. */
function contentsOf({ hasValue, valueDraft, plainDraft }: Editor, name: string) {
  const { fields, bound } = plainDraft.state
  if (!hasValue && bound.owns(name)) return memberOf(bound.draft.current(), rootOf(name))
  if (!hasValue) return [...fields.values()].filter(isNamed(name)).flatMap((it) => flatten(it.contents))
  const draft = valueDraft.current()
  const parts = name.split(/[.[\]]/).filter(Boolean)
  return memberOf(draft, name) ?? parts.reduce((value, key) => Object(value)[key], draft)
}

function takeFailure(editor: Editor, failure: RevealError | null) {
  const { errors } = editor
  const names = Object.keys(failure?.fields ?? {})
  errors.failure = failure
  errors.isMuted = false
  errors.isUnheard = names.length > 0
  errors.faults = new Map(names.map((name) => [name, copyStructure(contentsOf(editor, name))]))
}

/** Editing a field takes its message away for good. */
export function mendFields(editor: Editor) {
  const { faults } = editor.errors
  for (const [name, contents] of faults) if (!isSameStructure(contents, contentsOf(editor, name))) faults.delete(name)
}

export function setError(editor: Editor, error: RevealError | null, source?: 'save') {
  const { options, errors } = editor
  if (error !== errors.failure) announce(() => call(options.onErrorChange, error))
  errors.isOfSave = source === 'save'
  // An owner that has unmounted cannot hand the error back, and the closed row still has to show it.
  const isOwned = options.error !== undefined && editor.owners > 0
  const isOfAction = !options.onSave && !!editor.formOwner?.action
  if (!isOwned || (isOfAction && error)) takeFailure(editor, error)
  else if (isOfAction) errors.isMuted = true
}

/** Takes the caller's `error`, and returns whether it is news. `last` is what the caller gave before. */
export function followOwnedError(editor: Editor, last: EditorOptions) {
  const { options, errors } = editor
  if (options.error === undefined && last.error === undefined) return false
  const isOfAction = !options.onSave && !!editor.formOwner?.action
  if (options.error === undefined && !isOfAction) return false
  // Nothing can hand an error to `useActionState`, so one that we have set stands until the caller's changes.
  const before = isOfAction ? errorIn(last) : errors.failure
  const error = errorIn(options)
  if (isSameStructure(textOf(error), textOf(before))) return false
  takeFailure(editor, error)
  return true
}

/** The names of the fields whose edits could not be put back. */
export function lostNamesOf(editor: Editor) {
  const fields = editor.hasValue ? [] : [...editor.plainDraft.state.fields.values()]
  return [
    ...fields.filter(({ lost }) => lost).map(({ name }) => name),
    ...editor.plainDraft.state.bound.misfits,
    ...(editor.stored?.misfits() ?? []),
  ]
}

/** The user has been told of what was lost, and has gone on. */
export function acknowledgeLosses(editor: Editor) {
  editor.errors.acknowledged = new Set(lostNamesOf(editor))
}

/** A frame later, as a widget may turn out to show its edit after all. */
function warnOfLosses(editor: Editor) {
  for (const name of lostNamesOf(editor)) {
    warn(
      editor,
      `The edit of the field "${name}" could not be put back once its form had unmounted. Keep the state of that widget, or of its whole list, in useRevealField("${rootOf(name)}", savedValue).`,
    )
  }
}

function noticeOf(editor: Editor): RevealError | null {
  const { acknowledged } = editor.errors
  const lost = new Set(lostNamesOf(editor))
  for (const name of acknowledged) if (!lost.has(name)) acknowledged.delete(name)
  const names = [...lost].filter((name) => !acknowledged.has(name))
  if (!names.length) return null
  if (process.env.NODE_ENV !== 'production' && !editor.hasValue) afterPaint(() => warnOfLosses(editor))
  const list = names.map((name) => `“${name}”`).join(', ')
  return { code: 'not-restored', message: `Your changes to ${list} could not be restored.` }
}

export function namesIn(form: Element) {
  const elements = [...controlsOf(form), ...form.querySelectorAll('[name]')]
  return new Set(elements.flatMap((element) => element.getAttribute('name') ?? []).flatMap((it) => [it, rootOf(it)]))
}

/** Drops the messages of fields that have been edited, and spells out those that have no field to stand by. */
function placeFields(editor: Editor, failure: RevealError): RevealError {
  const { fields, ...general } = failure
  if (!fields) return failure
  const form = formOf(editor)
  const names = form ? namesIn(form) : editor.lastNames
  const standing = Object.entries(fields).filter(([name]) => editor.errors.faults.has(name))
  const unplaced = standing.filter(([name]) => !names?.has(name)).map(([name, message]) => `${name}: ${message}`)
  const message = [general.message, ...unplaced].join(' ')
  return standing.length ? { ...general, message, fields: Object.fromEntries(standing) } : general
}

const failureOfShown = /* @__PURE__ */ new WeakMap<RevealError, RevealError>()

/** The failure that `shown` was made of. It stays the same while its fields are mended one by one. */
export const sourceOf = (shown: RevealError) => failureOfShown.get(shown) ?? shown

/** It keeps its identity for as long as it says the same. */
export function shownError(editor: Editor) {
  const { errors, options, state } = editor
  const notice = noticeOf(editor)
  const failure = errors.isMuted ? null : errors.failure
  if (notice?.message !== errors.notice?.message) {
    errors.notice = notice
    if (!failure) announce(() => call(options.onErrorChange, notice))
  }
  if (!failure) return errors.notice
  const shown = placeFields(editor, failure)
  const isSame = state.error && sourceOf(state.error) === failure && isSameStructure(textOf(state.error), textOf(shown))
  failureOfShown.set(shown, failure)
  return isSame ? state.error : shown
}
