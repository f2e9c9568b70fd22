// Puts an editor's parts together, and publishes their state.

import { afterCommit, afterPaint } from '../dom/after-commit'
import { emit } from '../store/emitter'
import type { RevealKey } from '../store/group/api'
import type { Extension, Host } from '../store/model'
import { tellViewers } from '../store/panel'
import type { Job } from '../store/queue'
import { isSame } from './draft/compare'
import { savedFieldAt } from './draft/entry'
import { fieldAt, followField } from './draft/field-path'
import { findId, type Id } from './draft/ids'
import { createDraftStore } from './draft/store'
import { createErrors } from './errors/shown'
import { createCaretKeeper } from './form/caret-keeper'
import { isForm } from './form/element'
import { createPlainFields } from './form/fields'
import { createForm } from './form/form'
import type { Messages } from './form/messages'
import { observe } from './form/observe'
import { createOwnForm } from './form/own-form'
import { createSecretFields } from './form/secret-fields'
import { createActions } from './panel/actions'
import { createClosing } from './panel/closing'
import { type Core, dropSecrets, type Lender, putAway } from './panel/core'
import { contentsOf, createEditing } from './panel/editing'
import { followHiddenContent } from './panel/hidden'
import { containersOf, createHolds, holdContainer, holdOther, sectionsOf } from './panel/holds'
import type { Place } from './panel/place'
import { createPublisher } from './panel/publisher'
import { createQuestion } from './panel/question'
import type { RecordIdentity } from './panel/record'
import { createRemount } from './panel/remount'
import { createSaves } from './panel/save'
import { createSettings } from './panel/settings'
import { CLEAN, dataAttributesOf, type EditorState, nextState, warnOfLosses } from './panel/state'

/** What the page hears of an editor. */
export interface EditorEvents {
  onUpdate: Job
  /** It has been given options while it has no parts. */
  onIdle: Job
  onEdit: Job
  lender(): Lender | undefined
  /** Its form is in the page, until `signal` aborts. */
  onForm(signal: AbortSignal): void
  /** `onSave` has resolved to something with this id. */
  onResult(id: Id | undefined): void
  onLeave(panel?: Host): void
}

/** As much of an editor as there is before it has parts. */
export interface Shell extends Pick<Extension, 'dataAttributes'> {
  readonly place: Place
  readonly record: RecordIdentity
  readonly listeners: Set<Job>
  readonly messages: Messages
  /** Whether its panel was open at its last commit. */
  wasOpen?: boolean
  hasOwner(): boolean
}

export type Parts = ReturnType<typeof createParts>

export function createParts(shell: Shell, events: EditorEvents) {
  const { place, record, listeners, messages, hasOwner } = shell
  const publisher = createPublisher(update)
  const { batch, hold, touch } = publisher
  const settings = createSettings((): Core => core, {
    discard: (): void => closing.discard(),
    isDiscardedUnread: (): boolean => closing.isDiscardedUnread(),
  })
  const { options, hasValue, stored, hasItsRules } = settings
  const draft = createDraftStore(
    {
      idOf: (value) => findId(value, options().getId),
      isEqual: (a, b) => ((hasValue() && options().isEqual) || isSame)(a, b),
    },
    touch,
  )
  const form = createForm({ onConnect, onDetach, hasValue, isEdited })
  const fields = createPlainFields(draft, () => (hasValue() ? undefined : form.element()), { batch, onEdit, onChange })
  const errors = createErrors({
    options,
    hasOwner,
    names: form.names,
    hasElementFor: (name): boolean => messages.hasElementFor(name),
    labelOf: form.labelOf,
    onChange: touch,
    savesByAction: () => !options().onSave && !!form.source()?.action,
    contentsOf: (name, mine = draft.get().mine) => contentsOf(name, mine),
    follow(name, mine = draft.get().mine) {
      const nameIn = followField(mine, name, draft.rules.idOf)
      return () => nameIn(draft.get().mine)
    },
    onFaults: (): void => messages.expectFault(saves.mayMoveFocus()),
  })
  const core: Core = {
    place,
    record,
    publisher,
    draft,
    fields,
    form,
    errors,
    options,
    hasValue,
    hasOwner,
    stored,
    hasItsRules,
    lender: events.lender,
  }
  const question = createQuestion(place, touch)
  const remount = createRemount(core)
  const saves = createSaves(core, remount, question, (returned) =>
    events.onResult(draft.rules.idOf(returned) ?? draft.rules.idOf(Object(returned).data)),
  )
  const closing = createClosing(core, saves, remount, question)
  const caret = createCaretKeeper(draft)
  const secretFields = createSecretFields(fields.mirror.secrets, draft, () => form.element() ?? place.panel()?.content)
  const editing = createEditing(core, onEdit)
  const [holdOwn, holdContainers, holdSections] = [createHolds(), createHolds(holdContainer), createHolds(holdOther)]
  let state: EditorState = { ...CLEAN, draft: fields.data(), formKey: remount.keyIn() }
  /** It is kept by the page, and has its component's options for the saves that were asked for before. */
  let isLettingGo = false

  const needsContent = () => state.isDirty || state.isSaving || saves.unconfirmed.isWaiting()

  function update() {
    const last = state
    const panel = place.panel()
    // Not at once: a save that has waited its turn is not busy yet as it is checked.
    if (isLettingGo && !saves.isBusy()) queueMicrotask(letGoOfOptions)
    fields.show()
    saves.follow()
    state = nextState(last, core, saves, remount, question)
    const held = panel && needsContent() ? [panel] : []
    holdOwn(held)
    holdContainers(held.flatMap(containersOf))
    if (state.isDirty) remount.cancel()
    stored()?.update(state.isDirty)
    if (state.error !== last.error || state.isSaving !== last.isSaving) messages.syncSoon()
    if (process.env.NODE_ENV !== 'production' && state.error !== last.error && !hasValue())
      afterPaint(() => warnOfLosses(core))
    const attributes = dataAttributesOf(state)
    if (!isSame(attributes, shell.dataAttributes)) {
      shell.dataAttributes = attributes
      if (panel) tellViewers(panel.store)
    }
    emit(listeners)
    events.onUpdate()
  }

  function letGoOfOptions() {
    if (saves.isBusy()) return
    isLettingGo = false
    if (place.panel()) return
    settings.letGo()
    form.letGo()
  }

  function isEdited(name: string): boolean {
    if (!hasValue()) return draft.editedKeys().has(name)
    return !isSame(fieldAt(draft.get().mine, name), savedFieldAt(draft.get(), name, draft.rules.idOf))
  }

  function onEdit() {
    if (hasValue()) secretFields.noteEdit()
    saves.forgetSuccess()
    saves.autoSave.schedule()
    stored()?.claim()
    errors.mend()
    editing.watchCaret()
    events.onEdit()
  }

  function onChange(hasNewData: boolean) {
    if (hasNewData) remount.noteNewData()
    touch()
  }

  function onConnect(element: HTMLElement, signal: AbortSignal, isHydrating: boolean) {
    const tieControls = isForm(element) ? undefined : createOwnForm(element, signal)
    function followStructure() {
      tieControls?.()
      secretFields.look()
      if (hasValue()) caret.putBack(element)
      batch(() => holdSections(hasValue() ? [] : sectionsOf(element, place.panel())))
    }
    observe(element, fields, followStructure, signal)
    signal.addEventListener('abort', onDisconnect)
    events.onForm(signal)
    followStructure()
    fields.read({ isHydrating })
    messages.syncSoon()
    const putCaretBack = caret.returnTo(element)
    if (putCaretBack) place.whenOpen(putCaretBack)
  }

  function onDetach() {
    const element = form.element()
    if (element && shell.wasOpen) caret.noteLeaving(element)
    hold(() => fields.read())
    form.remember()
  }

  function onDisconnect() {
    batch(() => {
      holdSections([])
      caret.forget()
      draft.dispatch({ type: 'leave' })
      if (!hasValue()) fields.leave()
    })
  }

  function followPanel() {
    const panel = place.panel()
    const view = panel?.view
    if (!view) return
    followHiddenContent(panel)
    if (view.isOpen && !form.element()) secretFields.look()
    const hasClosed = !view.isOpen && !!shell.wasOpen
    if (view.isOpen && shell.wasOpen === false) saves.forgetSuccess()
    shell.wasOpen = view.isOpen
    if (hasClosed) {
      draft.dispatch({ type: 'leave' })
      if (state.isDirty) afterCommit(saves.autoSave.flush)
      else if (!state.isSaving) putAway(core)
    }
    remount.follow(view, hasClosed)
    // The panel may be new, and has then yet to be told what to keep.
    if (needsContent()) afterCommit(touch)
    saves.unconfirmed.noteCommit()
    messages.syncSoon()
  }

  return {
    ...core,
    actions: createActions(core, { saves, closing, editing, expectValue: settings.expectValue }),
    settings,
    saves,
    closing,
    editing,
    caret,
    remount,
    state: () => state,
    follow: () => hold(followPanel),
    /** Drops its secrets, and all that holds a component. */
    letGo(key: RevealKey | undefined) {
      batch(() => {
        place.letGo(key)
        dropSecrets(core)
        isLettingGo = true
        touch()
      })
    },
  }
}
