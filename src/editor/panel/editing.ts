// The changes that the app makes to a draft for the user: `setDraft`, its fields and `resolveConflict`.

import { activeElement } from '../../dom/focusable'
import { isWithin } from '../../dom/tree'
import type { Job } from '../../store/queue'
import type { RevealConflictChoice } from '../api'
import { isSame } from '../draft/compare'
import { type Entry, withEntry } from '../draft/entry'
import { fieldAt, isNamed } from '../draft/field-path'
import { keysOfPieces } from '../draft/path'
import { isTextEntry } from '../form/controls'
import { keepFocusIn, passFocusOn } from '../form/keep-focus'
import { visibleControlsOf } from '../form/visible-control'
import type { Core } from './core'

/** What is in a field. Names such as `address.city` and `tags[0]` stand for a value's parts, or `tags` for them all. */
export function contentsOf(name: string, mine: unknown) {
  const parts = () => Object.entries(Object(mine)).filter(([key]) => isNamed(name)({ name: key }))
  return fieldAt(mine, name) ?? parts()
}

export type Editing = ReturnType<typeof createEditing>

export function createEditing({ place, publisher, draft, fields, form }: Core, onEdit: Job) {
  /** The field of this editor's that has the caret. */
  function typedIn() {
    const { root, content } = place.panel() ?? {}
    const boxes = [form.element(), content, root]
    const active = activeElement(boxes.find(Boolean))
    return isTextEntry(active) && boxes.some((box) => isWithin(box, active)) ? active : undefined
  }

  function onBlur({ target }: Event) {
    // The window has lost focus, and the caret is still there. A blur may also come from inside a commit.
    queueMicrotask(() => {
      if (typedIn() === target) watchCaret()
      else draft.dispatch({ type: 'leave' })
    })
  }

  function watchCaret() {
    if (draft.get().caret.length) typedIn()?.addEventListener('blur', onBlur, { once: true })
  }

  function edit(value: unknown) {
    publisher.batch(() => {
      const last = draft.get().shown
      passFocusOn(form.element())
      draft.dispatch({ type: 'edit', value, isTyped: !!typedIn() })
      form.forgetProblem()
      // A form library may hand back what it was given, or the same object with a change made in place.
      if (last === value || !isSame(last, value)) onEdit()
    })
  }

  return {
    watchCaret,
    edit,
    enter(...entries: Entry[]) {
      const { shown, saved, running } = draft.get()
      // A running save may be putting something there, which a blank field has to take away again.
      const add = (value: unknown, entry: Entry) =>
        withEntry({ shown: value, saved }, running ? { ...entry, isBlank: false } : entry, draft.rules.idOf)
      edit(entries.reduce(add, shown))
    },
    resolveConflict(choice: RevealConflictChoice, key?: string) {
      if (choice !== 'mine' && choice !== 'theirs') {
        throw new TypeError(`reveal-hooks: resolveConflict() was given "${choice}". Pass 'mine' or 'theirs'.`)
      }
      publisher.batch(() => {
        fields.read()
        const name = key ?? keysOfPieces(draft.get().conflicts)[0]
        keepFocusIn(form.element(), (element) => (name === undefined ? undefined : visibleControlsOf(element, name)[0]))
        const choose = () => draft.dispatch({ type: 'resolve', choice, keys: key === undefined ? undefined : [key] })
        if (choice === 'theirs') fields.takeTheirs(choose)
        else choose()
        onEdit()
      })
    },
  }
}
