// A line's name says only where it is, so its edit is moved with it, and never put back by its position alone.

import { isSame } from '../draft/compare'
import { keyOf } from '../draft/path'
import { groupBy, memberOf } from '../draft/structure'
import type { Changes } from './changes'
import { type Entries, isBlank, isSameEntries, OUTDATED } from './contents'
import type { Control } from './controls'
import { type Line, linesOf, listsOf, matchLines, printOf } from './lines'
import type { Field, Fields } from './read'
import type { Step, Tracking } from './tracking'

const controlsIn = ({ controls }: Field) => [...controls.values()].map(({ control }) => control)

const namesOf = (fields: Field[]) => fields.map(({ name }) => name)

const hasNewSaved = (before: Field | undefined, field: Field) =>
  !!before && (field.hasDefaults || field.kind === 'widget') && !isSame(before.saved, field.saved)

/** Anything but typing. */
function hasRestructured({ last, now }: Step) {
  return (
    last.size !== now.size ||
    [...now.values()].some((field) => {
      const before = last.get(field.name)
      if (before === field) return false
      return !before || hasNewSaved(before, field) || !isSame(controlsIn(before), controlsIn(field))
    })
  )
}

export type Lists = ReturnType<typeof createLists>

export function createLists({ draft, filler, interactions, unrestored, away }: Tracking, reread: () => Fields) {
  const listOf = new Map<string, string>()
  const saved = new Map<string, { length: number; print: string }>()
  /** The user has added, removed or moved lines, so a name may mean another line in the next mount. Each has its print. */
  const rearranged = new Map<string, string>()
  const changedDuringSave = new Set<string>()

  const mineAt = (name: string) => memberOf(draft.get().mine, name)
  const editedIn = (list: string) => [...draft.editedKeys()].filter((name) => listOf.get(name) === list)

  function noteSaved(list: string, fields: Field[], changes: Changes) {
    const print = printOf(fields, (field) =>
      field.hasDefaults ? field.saved : (changes.savedAt(field.name) ?? field.saved),
    )
    saved.set(list, { length: linesOf(fields).length, print })
  }

  function noteRearranged(list: string, fields: Field[]) {
    rearranged.set(
      list,
      printOf(fields, (field) => field.saved),
    )
  }

  function markConflicts(list: string, changes: Changes) {
    for (const name of editedIn(list)) changes.restore(name, mineAt(name), OUTDATED)
  }

  /** For a list that has no lines left, and may only be loading. Its edits wait for it to return as it was. */
  function suspend(list: string, names: string[], changes: Changes) {
    for (const name of names) {
      away.delete(name)
      if (!draft.editedKeys().has(name)) continue
      unrestored.report(name)
      unrestored.postpone(name, changes, saved.get(list)?.print)
    }
    noteSaved(list, [], changes)
  }

  /** Whether a change to what is saved in the list is the answer to the user's own save. */
  function isAnswer(list: string, hasMoved: boolean) {
    const { running, sent } = draft.get()
    if (running) changedDuringSave.add(list)
    const own = sent.filter((it) => it.until && listOf.get(keyOf(it) ?? '') === list)
    return !!running || own.some(({ unanswered }) => unanswered.length || !hasMoved)
  }

  /** Returns whether it has dealt with the list's fields. */
  function arrive(list: string, fields: Field[], isKnown: (name: string) => boolean, { changes }: Step) {
    const showsDraft = (field: Field) => isSame(field.contents, mineAt(field.name))
    const hasChanged = (field: Field) => isKnown(field.name) && !isSame(field.saved, changes.savedAt(field.name))
    const shown = new Map(fields.map((field) => [field.name, field]))
    const edited = editedIn(list)
    // The app has kept the list's state above the form.
    if (edited.length && fields.every(showsDraft) && edited.every((it) => shown.has(it) || !mineAt(it))) return true
    const print = printOf(fields, (field) => field.saved)
    if (print === rearranged.get(list) && print !== saved.get(list)?.print) return true
    const isAsLeft =
      !rearranged.has(list) &&
      saved.get(list)?.length === linesOf(fields).length &&
      !fields.some((field) => hasChanged(field) && !showsDraft(field))
    const outdated = isAsLeft ? [] : [...listOf.keys()].filter((name) => listOf.get(name) === list)
    for (const name of outdated) {
      unrestored.lose(name, shown.get(name)?.saved, changes)
      away.delete(name)
    }
    rearranged.delete(list)
    noteSaved(list, fields, changes)
    return false
  }

  /** Puts what was typed into the line that it belongs to. Returns the former name of each control that has a past. */
  function realign(before: Line[], now: Line[], matches: Map<Line, Line>, isByUser: boolean) {
    const wanted = new Map<Control, Entries>()
    const formerNames = new Map<Control, string>()
    for (const { control, defaults } of now.flatMap(({ cells }) => [...cells.values()])) {
      if (defaults) wanted.set(control, defaults)
    }
    for (const line of before) {
      for (const [column, { name, entries, defaults }] of line.cells) {
        const target = matches.get(line)?.cells.get(column)?.control
        const isTyped = !!defaults && !isSameEntries(entries, defaults)
        if (target) formerNames.set(target, name)
        if (target && isTyped) wanted.set(target, entries)
        else if (isTyped && !isByUser && draft.editedKeys().has(name)) unrestored.report(name)
      }
    }
    for (const [control, entries] of wanted) filler.fillControl(control, entries)
    return formerNames
  }

  /** Takes a list that someone else has rearranged. */
  function takeSaved(
    list: string,
    names: string[],
    fields: Fields,
    formerNames: Map<Control, string>,
    changes: Changes,
  ) {
    const { given } = draft.get()
    const isOwn = isAnswer(list, true)
    for (const name of names) {
      const field = fields.get(name)
      const former = field && controlsIn(field).flatMap((it) => formerNames.get(it) ?? [])[0]
      const holdsEdit = field && !field.hasDefaults && former !== undefined && draft.editedKeys().has(former)
      const savedValue = holdsEdit ? memberOf(given, former) : field?.saved
      const before = isOwn || isSame(field?.contents, savedValue) ? savedValue : OUTDATED
      changes.restart(name, savedValue, { value: field?.contents, before })
    }
  }

  /** Returns whether it has dealt with the list's fields. */
  function followList(list: string, before: Field[], after: Field[], { last, changes }: Step) {
    const [oldLines, newLines] = [linesOf(before), linesOf(after)]
    const matches = matchLines(oldLines, newLines)
    const haveStayed = oldLines.every((line) => matches.get(line)?.index === line.index)
    const changed = after.filter((field) => hasNewSaved(last.get(field.name), field))
    if (haveStayed && oldLines.length === newLines.length) {
      const isByWidget = interactions.hasPressed() || interactions.isTyping()
      if (changed.every(({ kind }) => kind === 'widget' && isByWidget)) return false
      if (!isAnswer(list, false)) markConflicts(list, changes)
      noteSaved(list, after, changes)
      return false
    }
    const added = newLines.slice(oldLines.length).flatMap(({ cells }) => [...cells.values()])
    const growsByTyping = interactions.isTyping() && haveStayed && added.every(({ entries }) => isBlank(entries))
    const isByUser = growsByTyping ? 'surely' : interactions.pressBehind()
    const mayBeConflict = isByUser === 'perhaps' && editedIn(list).length > 0
    const formerNames = realign(oldLines, newLines, matches, isByUser === 'surely')
    const fields = reread()
    const names = [...new Set(namesOf([...before, ...after]))]
    if (isByUser) {
      noteRearranged(list, after)
      for (const name of names) {
        const contents = fields.get(name)?.contents
        if (mayBeConflict) changes.restore(name, contents, OUTDATED)
        else changes.edit(name, contents)
      }
    } else {
      takeSaved(list, names, fields, formerNames, changes)
      noteSaved(list, after, changes)
    }
    return true
  }

  return {
    listOf: (name: string) => listOf.get(name),
    isRearranged: (name: string) => rearranged.has(listOf.get(name) ?? name),
    printOf: (name: string) => saved.get(listOf.get(name) ?? name)?.print,
    /** Returns the names that need no more attention. */
    follow(step: Step) {
      const { last, now, isNewPage, changes } = step
      const handled = new Set<string>()
      if (!hasRestructured(step)) return handled
      const known = new Set(listOf.keys())
      for (const [name, list] of listsOf([...last.values(), ...now.values()])) listOf.set(name, list)
      const [befores, afters] = [last, now].map((fields) => groupBy(fields.values(), ({ name }) => listOf.get(name)))
      for (const list of new Set(listOf.values())) {
        const [before = [], after = []] = [befores?.get(list), afters?.get(list)]
        const isPressed = !!interactions.pressBehind() && !isNewPage
        let isHandled = false
        if (before.length && after.length) isHandled = !isNewPage && followList(list, before, after, step)
        else if (isPressed && (before.length || after.length)) noteRearranged(list, after)
        else if (after.length) isHandled = arrive(list, after, (name) => known.has(name), step)
        else if (before.length && !isNewPage && !interactions.hasDisclosed()) {
          suspend(list, namesOf(before), changes)
          isHandled = true
        }
        if (isHandled) for (const { name } of [...before, ...after]) handled.add(name)
      }
      return handled
    },
    /** For the lines that a new mount of the form lacks. */
    suspendLines(fields: Field[], changes: Changes) {
      for (const [list, names] of groupBy(namesOf(fields), (name) => listOf.get(name) ?? name)) {
        suspend(list, names, changes)
      }
    },
    endSave(isSaved: boolean, fields: Fields, changes: Changes) {
      if (!isSaved) for (const list of changedDuringSave) markConflicts(list, changes)
      changedDuringSave.clear()
      if (!isSaved) return
      const lists = groupBy(fields.values(), ({ name }) => listOf.get(name))
      for (const list of [...rearranged.keys()].filter((it) => !editedIn(it).length)) {
        rearranged.delete(list)
        noteSaved(list, lists.get(list) ?? [], changes)
      }
    },
    clear() {
      for (const state of [listOf, saved, rearranged]) state.clear()
    },
  }
}
