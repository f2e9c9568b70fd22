// Hears what the user does in the form. React's handlers also hear what happens in its portals.

import { FIELDS } from '../../dom/focusable'
import { isControl, isOffstage, isSelect } from '../drafts/plain/controls'
import type { Act } from '../drafts/plain/model'
import { hasNews } from '../drafts/plain/read'
import { formOf } from '../home'
import type { Editor } from '../model'
import { readAndDeliver } from './read'

const isElement = (target: EventTarget | null): target is Element => !!target && 'closest' in target

/** What shows or hides a part of the form, ours or another library's. */
const DISCLOSURES = '[aria-expanded]:not([aria-haspopup],[role=combobox]),[role=tab],summary,[data-part=close]'

/** Nothing, for moving on, and for a widget's word to its own input. */
function actOf(event: Event): Act | undefined {
  const { target } = event
  if (!isElement(target) || ['Tab', 'Escape', 'Shift'].includes((event as KeyboardEvent).key)) return
  if (isControl(target) && isOffstage(target)) return event.isTrusted ? 'other' : undefined
  if (target.closest('button,a,summary,input,[role]')?.matches(DISCLOSURES)) return 'disclosure'
  const control = isControl(target) ? target : target.closest('label')?.control
  return control?.getAttribute('name') ? 'field' : 'other'
}

const isPlainAndListening = (editor: Editor) =>
  !editor.hasValue && !!formOf(editor) && !editor.plainDraft.state.isReporting

export function noteAct(editor: Editor, event: Event) {
  const act = isPlainAndListening(editor) && actOf(event)
  if (!act || !editor.connection) return
  // What widgets have done by themselves until now is no edit. A box is already toggled when its click comes.
  const isBeforeAnyChange =
    event.type !== 'input' && event.type !== 'change' && !(event.type === 'click' && act === 'field')
  if (isBeforeAnyChange && editor.plainDraft.isQuiet()) readAndDeliver(editor)
  editor.connection.isSettingUp = false
  editor.plainDraft.noteAct(act)
}

/** For `input` and `change`, which often come together. */
export function noteChange(editor: Editor, event: Event) {
  const { target } = event
  const form = formOf(editor)
  if (!form || !isPlainAndListening(editor)) return
  if (!isControl(target)) {
    noteAct(editor, event)
    readAndDeliver(editor)
    return
  }
  // A render between a select's `input` and its `change` would undo the choice.
  if (isSelect(target) && event.type === 'input') return
  const isFieldsOwn = !isOffstage(target) && !!target.name
  if (!isFieldsOwn) noteAct(editor, event)
  if (!hasNews(form, target)) return
  readAndDeliver(editor, { changed: target })
  if (isFieldsOwn) noteAct(editor, event)
  // Its own handler has yet to run, and may put something else there.
  queueMicrotask(() => {
    if (hasNews(form, target)) readAndDeliver(editor, { changed: target })
  })
}

/** Some widgets change their input with no event, and with nothing for an observer to see. */
export function readSoon(editor: Editor, { type, target }: Event) {
  if (!isPlainAndListening(editor)) return
  const isTyping = type === 'keyup' && isControl(target) && !!target.name && target.value !== ''
  if (!isTyping) setTimeout(() => readAndDeliver(editor))
}

export function noteField({ connection }: Editor, target: EventTarget | null) {
  if (connection && isElement(target) && target.matches(FIELDS)) connection.lastField = target
}
