// Keeps a draft and a form in step: each reading goes into the draft, and the draft is then shown in the form.

import type { Job } from '../../store/queue'
import { isSame } from '../draft/compare'
import { createSecrets } from '../draft/secrets'
import type { DraftStore } from '../draft/store'
import { memberOf } from '../draft/structure'
import { createBound } from './bound'
import { createChanges } from './changes'
import { slotsOf } from './contents'
import { isDrivenByWidget } from './controls'
import { type Snapshot, withLockedFields } from './data'
import { createFiller } from './fill'
import { followArrival, followChange, followDeparture, hasArrived, isNewPage, missingFrom } from './follow'
import { createInteractions } from './interactions'
import { isLine } from './lines'
import { createLists } from './lists'
import type { Field, Fields, Reader } from './read'
import type { ReadCause, Step } from './tracking'
import { canShow, createUnrestored } from './unrestored'

export interface MirrorEvents {
  /** Runs `work`, and then publishes what it has changed. */
  batch(work: Job): void
  onEdit: Job
  /** The form has changed, whether or not the draft has. `hasNewData` unless fields have only come or gone. */
  onChange(hasNewData: boolean): void
}

const withoutElements = (field: Field): Field => ({ ...field, controls: new Map() })

export type Mirror = ReturnType<typeof createMirror>

export function createMirror(draft: DraftStore, readerOf: () => Reader | undefined, events: MirrorEvents) {
  const interactions = createInteractions()
  const unrestored = createUnrestored(draft)
  const bound = createBound(draft, unrestored.report)
  const filler = createFiller(read, () => events.batch(giveUp))
  const away = new Map<string, Field>()
  const tracking = { draft, filler, interactions, unrestored, away }
  const lists = createLists(tracking, () => look())

  /** Every name in the form, and those of them that the draft follows. */
  let all: Fields = new Map()
  let present: Fields = new Map()
  let snapshot: Snapshot | undefined
  let hasLeft = false
  /** Away fields that the last mount held the only copy of. If a new one lacks them, they are lost. */
  const orphans = new Set<string>()
  const secrets = createSecrets()
  /** Edits that a new mount may not take. */
  const fragile = new Set<string>()
  const shownStates = new Set<string>()

  const isOutOfStep = ({ name, contents }: Field) => !isSame(contents, memberOf(draft.get().shown, name))

  function look(isHydrating?: boolean) {
    const reading = readerOf()?.read(isHydrating)
    if (!reading) return present
    const followed = new Map<string, Field>()
    for (const field of reading.fields.values()) {
      const isNew = all.get(field.name) !== field
      const owner = bound.ownerOf(field)
      if (owner !== undefined) shownStates.add(owner)
      else if (field.kind !== 'ignored') followed.set(field.name, field)
      if (isNew && [...field.controls.values()].some(({ isSecret }) => isSecret)) secrets.add(field.name)
    }
    all = reading.fields
    present = followed
    snapshot = { data: reading.data, fields: present }
    return present
  }

  /** Returns the names that have arrived. */
  function follow(last: Fields, lastAll: Fields, cause: ReadCause) {
    const changes = createChanges(draft)
    const step: Step = { last, now: present, cause, changes, isNewPage: isNewPage(last, present) }
    const handled = lists.follow(step)
    const arrived = new Set<string>()
    for (const field of present.values()) {
      const before = last.get(field.name)
      if (before === field || handled.has(field.name)) continue
      if (hasArrived(before, field)) {
        arrived.add(field.name)
        followArrival(
          tracking,
          step,
          field,
          away.has(field.name) && (isLine(field) || draft.editedKeys().has(field.name)),
        )
      } else followChange(tracking, step, before, field)
    }
    for (const field of missingFrom(all, lastAll)) {
      const isAway = last.has(field.name) ? !handled.has(field.name) && followDeparture(tracking, step, field) : true
      if (isAway) away.set(field.name, withoutElements(field))
    }
    for (const { name } of missingFrom(lastAll, all)) {
      away.delete(name)
      orphans.delete(name)
    }
    const hasChangedList = handled.size > 0 || last.size !== present.size
    if (hasChangedList) interactions.spendPress()
    if (changes.apply()) events.onEdit()
    for (const name of draft.editedKeys()) if (present.get(name) !== last.get(name)) noteFragility(name)
    return arrived
  }

  function noteFragility(name: string) {
    const field = present.get(name)
    if (!field) return
    const isSturdy = field.kind !== 'widget' && ![...field.controls.values()].some((it) => isDrivenByWidget(it.control))
    if (isSturdy) fragile.delete(name)
    else fragile.add(name)
  }

  /** Moves edits between the draft and the waiting list, as their fields and options come and go. */
  function placeEdits(arrived: Set<string>) {
    const changes = createChanges(draft)
    for (const [name, edit] of unrestored.waiting) {
      const field = all.get(name)
      if (field && present.has(name)) unrestored.tryWaiting(field, edit, lists.printOf(name), changes)
      else if (field) {
        // It was stored before its field had `useRevealField`, which will hear of it as of typing.
        filler.fill(field, edit.slots)
        unrestored.forget(name)
      }
    }
    for (const name of draft.editedKeys()) {
      const field = present.get(name)
      if (!field || field.kind === 'widget' || !isOutOfStep(field)) continue
      if (canShow(field, slotsOf(memberOf(draft.get().shown, name)))) continue
      unrestored.postpone(name, changes)
      // Options often load after their select has mounted, but one that goes is news.
      if (!arrived.has(name)) unrestored.report(name)
    }
    changes.apply()
  }

  /** A form that is back with all but a list has not moved on to another step: the list is empty now, or loading. */
  function placeMissingLines(left: Fields) {
    const missing = missingFrom(present, left)
    const isSameStep =
      missing.every(({ name }) => lists.listOf(name) !== undefined) && !missingFrom(left, present).length
    if (!isSameStep) return
    const changes = createChanges(draft)
    const lines = missing.filter(({ name }) => away.has(name) && !orphans.has(name))
    lists.suspendLines(lines, changes)
    changes.apply()
  }

  function show(arrived: Set<string>, cause: ReadCause) {
    const { shown, running } = draft.get()
    const due = [...present.values()].filter((field) => {
      // An app may clear its own state as it saves, and the browser or a form library is about to reset the rest.
      const isAppsTurn = running && !field.hasDefaults && !arrived.has(field.name) && !filler.isSettling()
      return isOutOfStep(field) && !isAppsTurn && !(cause.isResetting && field.kind === 'native')
    })
    const filled = due.filter((field) => filler.fill(field, slotsOf(memberOf(shown, field.name))))
    if (filled.length) look()
    if (due.length || orphans.size) filler.expect()
  }

  /** What a field has not taken by now, it is not going to. A running save has it still. */
  function giveUp() {
    if (draft.get().running || !readerOf()) return
    const changes = createChanges(draft)
    for (const field of present.values()) if (isOutOfStep(field)) unrestored.lose(field.name, field.contents, changes)
    for (const name of orphans) {
      unrestored.lose(name, undefined, changes)
      away.delete(name)
    }
    orphans.clear()
    changes.apply()
    events.onChange(false)
  }

  function read(cause: ReadCause = {}) {
    if (!readerOf() || filler.isReporting()) return
    events.batch(() => {
      const [last, lastAll] = [present, all]
      const left = hasLeft ? snapshot?.fields : undefined
      hasLeft = false
      bound.catchUp()
      look(cause.isHydrating)
      const arrived = follow(last, lastAll, cause)
      if (left) placeMissingLines(left)
      placeEdits(arrived)
      show(arrived, cause)
      const changed = [...all.values()].filter((field) => lastAll.get(field.name) !== field)
      const hasNewData = changed.some(
        ({ name, saved }) => lastAll.has(name) && !isSame(saved, lastAll.get(name)?.saved),
      )
      if (changed.length || all.size !== lastAll.size) events.onChange(hasNewData)
    })
  }

  /** A widget that has no input in the next mount is blank there, so what it held must not linger. */
  function forgetReadings() {
    const changes = createChanges(draft)
    for (const { name, kind } of [...present.values(), ...away.values()]) {
      const isWorthKeeping =
        kind !== 'widget' || bound.has(name) || draft.editedKeys().has(name) || lists.listOf(name) !== undefined
      if (!isWorthKeeping) changes.believe(name, undefined)
    }
    all = new Map()
    present = all
    interactions.forget()
    changes.apply()
  }

  return {
    ...tracking,
    bound,
    lists,
    secrets,
    fragile,
    read,
    giveUp,
    fields: () => present,
    snapshot: () => snapshot,
    hasControl: (name: string) => shownStates.has(name),
    isInStep: () => ![...present.values()].some(isOutOfStep),
    /** The form has gone. `sending` is what a running save has sent, and the app may have disabled until it ends. */
    leave(sending?: FormData) {
      const data = snapshot && (sending ? withLockedFields(snapshot.data, sending, all) : snapshot.data)
      const fields = new Map([...present].map(([name, field]) => [name, withoutElements(field)]))
      for (const field of all.values()) away.set(field.name, withoutElements(field))
      for (const name of draft.editedKeys()) {
        const hasNoWayBack = away.get(name)?.kind === 'widget' || lists.isRearranged(name)
        if (hasNoWayBack && away.has(name)) orphans.add(name)
      }
      for (const name of bound.names()) orphans.delete(name)
      snapshot = data && { data, fields }
      hasLeft = true
      forgetReadings()
    },
    /** Forgets the fields, so that the next reading takes them for new. */
    forget() {
      for (const state of [orphans, fragile, lists]) state.clear()
      forgetReadings()
      away.clear()
    },
  }
}
