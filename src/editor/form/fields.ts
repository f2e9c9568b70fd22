// The plain fields of an editor that has no `value`, through the life of its form and its saves.

import { isSame } from '../draft/compare'
import { keysOfPieces } from '../draft/path'
import type { DraftStore } from '../draft/store'
import { memberOf } from '../draft/structure'
import { createChanges } from './changes'
import { type Control, isControl, isOfWidget, isSelect } from './controls'
import { collectData, type Snapshot } from './data'
import { hasSilentDefault } from './defaults'
import { interactionOf } from './interactions'
import { createMirror, type MirrorEvents } from './mirror'
import { createReader, type Reader } from './read'
import type { ReadCause } from './tracking'

export type PlainFields = ReturnType<typeof createPlainFields>

/** `formOf` gives nothing while the form is out of the page, or the editor has a `value`. */
export function createPlainFields(draft: DraftStore, formOf: () => Element | undefined, events: MirrorEvents) {
  const readers = new WeakMap<Element, Reader>()
  const mirror = createMirror(draft, readerOf, events)
  const { interactions, unrestored, filler, bound, lists } = mirror
  const empty = new FormData()
  let collected: { snapshot: Snapshot; mine: unknown; data: FormData } | undefined
  let isResetting = false
  /** What the running save has sent. Fields that it has disabled are missing from the form's own data. */
  let sending: { data: FormData; contents: unknown } | undefined

  function readerOf() {
    const form = formOf()
    if (form && !readers.has(form)) readers.set(form, createReader(form))
    return form && readers.get(form)
  }

  const read = (cause?: ReadCause) => mirror.read({ isResetting, isSettingUp: isResetting, ...cause })
  const isListening = () => !!formOf() && !filler.isReporting()
  const hasNews = (control: Control) => !!readerOf()?.hasNews(control)
  const controls = () =>
    [...mirror.fields().values()].flatMap((it) => [...it.controls.values()].map(({ control }) => control))

  function noteInteraction(event: Event) {
    const interaction = isListening() && interactionOf(event)
    if (!interaction) return
    // What widgets have done by themselves until now is no edit. A box is already toggled when its click comes.
    const hasChangedField = /^(input|change)$/.test(event.type) || (event.type === 'click' && isControl(event.target))
    if (!hasChangedField && interactions.isQuiet()) read()
    if (!hasChangedField) filler.hurry()
    isResetting = false
    interactions.note(interaction, event.target)
  }

  function data() {
    const snapshot = mirror.snapshot()
    const { mine } = draft.get()
    if (!snapshot) return empty
    if (collected?.snapshot !== snapshot || collected.mine !== mine) {
      collected = { snapshot, mine, data: collectData(snapshot, { ...mirror, listOf: lists.listOf }) }
    }
    return collected.data
  }

  function dropWaiting() {
    unrestored.waiting.clear()
    unrestored.acknowledge()
    bound.stored.clear()
    interactions.forget()
  }

  return {
    mirror,
    read,
    data,
    hasNews,
    noteInteraction,
    isListening,
    waitingNames: () => [...unrestored.waitingNames(), ...bound.waitingNames()],
    /** What is saved in each field that it has seen, which is all that tells one plain form from the next. */
    savedFields() {
      const { given } = draft.get()
      const seen = [...mirror.away.values(), ...mirror.fields().values()]
      const own = seen.filter((field) => field.kind !== 'ignored' && bound.ownerOf(field) === undefined)
      const saved = new Map<string, unknown>(own.map(({ name, saved }) => [name, saved]))
      for (const name of [...draft.editedKeys(), ...bound.names()]) saved.set(name, memberOf(given, name))
      return saved
    },
    /** The fields that can submit several entries. */
    listNames: () => [
      ...[...(mirror.snapshot()?.fields.values() ?? [])].flatMap(({ name, isList }) => (isList ? name : [])),
      ...bound.names().filter((name) => Array.isArray(memberOf(draft.get().mine, name))),
    ],
    /** Whether Cancel will leave something on show that only a new mount can put right. */
    needsRemount: () => [...draft.editedKeys()].some((name) => mirror.fragile.has(name) || lists.isRearranged(name)),
    /** For `input` and `change`, which often come together. */
    noteChange(event: Event) {
      const { target } = event
      // A render between a select's `input` and its `change` would undo the choice.
      if (!isListening() || (isControl(target) && isSelect(target) && event.type === 'input')) return
      const isOwnEvent = isControl(target) && !!target.name && !isOfWidget(target)
      if (isControl(target) && isOwnEvent && !hasNews(target)) return
      noteInteraction(event)
      if (isControl(target) && !hasNews(target)) return
      read({ changed: target })
      // Its own handler has yet to run, and may put something else there.
      queueMicrotask(() => {
        if (isControl(target) && hasNews(target)) read({ changed: target })
      })
    },
    /** For after a render, as React changes nothing in the DOM for some new defaults. */
    checkDefaults() {
      if (controls().some((control) => hasSilentDefault(control) && hasNews(control))) read()
    },
    /** Shows what has changed in the draft by another road than the form. */
    show() {
      if (!mirror.isInStep()) read()
    },
    leave: () => mirror.leave(sending?.data),
    /** What is sent is what is shown, so an edit that is still waiting for its option waits no longer. */
    stopWaiting() {
      for (const name of unrestored.waitingNames()) if (mirror.fields().has(name)) unrestored.giveUp(name)
      mirror.giveUp()
    },
    beginSave() {
      sending = { data: data(), contents: draft.get().mine }
      interactions.forget()
      return sending.data
    },
    /** Whether a field that the last save sent is still disabled, as an app does while it saves. */
    isStillDisabled: (sent: FormData) => controls().some((it) => it.matches(':disabled') && sent.has(it.name)),
    /** `takeOutcome` tells the draft. */
    endSave(isSaved: boolean, takeOutcome: () => void) {
      const { running, given } = draft.get()
      const sent = keysOfPieces(running?.edits ?? []).filter((name) => !bound.has(name))
      const untouched = new Set(sent.filter((name) => isSame(memberOf(given, name), memberOf(running?.given, name))))
      takeOutcome()
      const changes = createChanges(draft)
      for (const name of sent) {
        const field = mirror.fields().get(name) ?? mirror.away.get(name)
        const saved = memberOf(draft.get().saved, name)
        const isShown = mirror.fields().has(name) && !draft.editedKeys().has(name)
        // A line's default moves with it, so it no longer says what was saved under this name.
        const isDisplaced = untouched.has(name) && lists.isRearranged(name)
        if (!isSaved && field?.kind === 'widget' && !untouched.has(name)) changes.edit(name, field.contents)
        else if (isSaved && !field?.hasDefaults) changes.believe(name, isShown ? field?.contents : saved)
        else if (isSaved && isDisplaced) changes.believe(name, saved)
      }
      if (isSaved) unrestored.forgetSaved(sending?.contents)
      sending = undefined
      lists.endSave(isSaved, mirror.fields(), changes)
      changes.apply()
      read()
    },
    /** `choose` tells the draft. In a list that the user has rearranged, what is saved under a name is another line's. */
    takeTheirs(choose: () => void) {
      const conflicting = () => keysOfPieces(draft.get().conflicts).filter(lists.isRearranged)
      const before = conflicting()
      choose()
      const open = new Set(conflicting())
      const changes = createChanges(draft)
      for (const name of before.filter((it) => !open.has(it))) {
        const field = mirror.fields().get(name)
        changes.edit(name, field?.hasDefaults ? field.saved : field?.contents)
      }
      changes.apply()
    },
    discard() {
      sending = undefined
      dropWaiting()
      draft.dispatch({ type: 'discard' })
      read()
    },
    /** The browser is about to reset the form, and a form library may then fill it in. */
    reset() {
      const changes = createChanges(draft)
      for (const field of mirror.fields().values()) {
        // A widget may listen for the reset, or not, and lines stay where the user has put them.
        const mayStay = field.kind === 'widget' || lists.isRearranged(field.name)
        if (mayStay) changes.edit(field.name, field.saved)
        else if (field.kind === 'native' && !field.hasDefaults) changes.believe(field.name, field.contents)
      }
      isResetting = true
      dropWaiting()
      draft.dispatch({ type: 'discard' })
      changes.apply()
      read()
      setTimeout(() => {
        read({ isResetting: false })
        isResetting = false
      })
    },
    /** Takes the fields for new, and so puts the defaults back in any that have not been mounted again. */
    startAgain() {
      draft.dispatch({ type: 'believe' })
      mirror.forget()
    },
  }
}
