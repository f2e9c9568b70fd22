import { afterPaint } from '../../dom/after-commit'
import { ask } from '../../store/request'
import { setError } from '../errors/shown'
import { panelsBetween } from '../holds'
import { formOf, isOpen } from '../home'
import type { Editor } from '../model'
import { findProblem } from './read'
import { type Problem, showProblem } from './validity'

/** Opens the panels in the form that hide the control, since the browser can point only at what it shows. */
export function uncoverProblem(form: Element, problem: Problem) {
  const closed = panelsBetween(form, problem.control).filter(({ store }) => !store.state.isOpen)
  for (const { store } of closed.reverse())
    ask({ store, open: true, reason: 'invalid', isInstant: true, isAgreed: true })
  if (closed.length) afterPaint(() => showProblem(problem))
  return closed.length > 0
}

export const isValid = (editor: Editor) => (formOf(editor) ? !findProblem(editor) : !editor.problem)

/** Whether the form may be saved. If not, the user is shown why. */
export function validate(editor: Editor) {
  const form = formOf(editor)
  const problem = findProblem(editor)
  const message = form ? problem?.message : editor.problem
  if (!message) return true
  if (!form || !problem || !isOpen(editor)) setError(editor, { message, code: 'invalid' }, 'save')
  else if (!uncoverProblem(form, problem)) showProblem(problem)
  return false
}
