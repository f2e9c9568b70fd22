import type { EditorOptions } from '../api'
import type { DraftStore } from '../draft/store'
import type { Errors } from '../errors/shown'
import type { PlainFields } from '../form/fields'
import type { Form } from '../form/form'
import type { StoredDraft } from '../storage/model'
import type { Place } from './place'
import type { Publisher } from './publisher'
import type { RecordIdentity } from './record'

/** The parts of an editor that saving and closing work with. Each keeps its own state. */
export interface Core {
  readonly place: Place
  readonly publisher: Publisher
  readonly draft: DraftStore
  readonly fields: PlainFields
  readonly form: Form
  readonly errors: Errors
  readonly record: RecordIdentity
  options(): EditorOptions
  /** Whether the draft is a `value`, though that may be `undefined` while it is fetched. */
  hasValue(): boolean
  /** Whether the call that gives the options is mounted. */
  hasOwner(): boolean
  stored(): StoredDraft | undefined
}

export const isDirty = ({ draft, fields }: Core) => draft.isDirty() || fields.waitingNames().length > 0

/** The user has been told of what was lost, and has gone on. */
export function acknowledgeLosses({ fields, stored, publisher }: Core) {
  fields.mirror.unrestored.acknowledge()
  stored()?.acknowledge()
  publisher.touch()
}

/** The panel has closed on a clean draft, so there is nobody whose typing the saved value could disturb. */
export function putAway({ draft, hasValue }: Core) {
  const { given, shown } = draft.get()
  if (shown === given || draft.isDirty()) return
  draft.dispatch({ type: 'discard' })
  // A record is bound to take what was saved, and a quick second edit must not undo that.
  if (!hasValue() || !draft.isRecord()) draft.dispatch({ type: 'believe' })
}
