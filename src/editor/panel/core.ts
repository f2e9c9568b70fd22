import type { RevealKey } from '../../store/group/api'
import type { EditorOptions } from '../api'
import { editsOf } from '../draft/edits'
import { keysOfPieces } from '../draft/path'
import type { DraftStore } from '../draft/store'
import type { Errors } from '../errors/shown'
import type { PlainFields } from '../form/fields'
import type { Form } from '../form/form'
import type { StoredDraft } from '../storage/model'
import type { Place } from './place'
import type { Publisher } from './publisher'
import type { RecordIdentity } from './record'

export interface ListOptions {
  onSave?(draft: unknown, key: RevealKey): unknown
  getValue?(key: RevealKey): unknown
}

/** What a list lends to one of its rows. */
export interface Lender extends ListOptions {
  key: RevealKey
  /** False if the list is now another route's, or another user's. */
  mayBeItsOwn: boolean
  /** Whether what `getValue` has given is the draft's own kind of record. */
  isOfItsKind(value: unknown): boolean
}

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
  /** False if it has let go of a schema or a `getId` along with its component. */
  hasItsRules(): boolean
  lender(): Lender | undefined
}

export const isDirty = ({ draft, fields }: Core) => draft.isDirty() || fields.waitingNames().length > 0

/** The user has been told of what was lost, and has gone on. */
export function acknowledgeLosses({ fields, stored, publisher }: Core) {
  fields.mirror.unrestored.acknowledge()
  stored()?.acknowledge()
  publisher.touch()
}

/** The panel has closed on a clean draft, so there is nobody whose typing the saved value could disturb. */
export function putAway({ draft, hasValue, record }: Core) {
  if (draft.isDirty()) return
  record.forgetCreation()
  const { given, shown } = draft.get()
  if (shown === given) return
  draft.dispatch({ type: 'discard' })
  // A record is bound to take what was saved, and a quick second edit must not undo that.
  if (!hasValue() || !draft.isRecord()) draft.dispatch({ type: 'believe' })
}

/** Takes back what the user has entered in any secret. */
export function dropSecrets({ draft, fields }: Core) {
  const { mine, saved, edits } = draft.get()
  const open = fields.mirror.secrets.removeFrom(mine, saved, [], draft.rules.idOf)
  if (open === mine || !edits.length) return
  // What a running save has sent there must not come back as an edit, whatever its outcome.
  draft.dispatch({ type: 'forget', keys: keysOfPieces(editsOf(open, mine, draft.rules.idOf)) })
  draft.dispatch({ type: 'leave' })
  draft.dispatch({ type: 'edit', value: open })
}
