// Puts an editor's parts together, and publishes their state.

import { afterCommit, afterPaint } from '../dom/after-commit'
import { emit, listen } from '../store/emitter'
import type { RevealKey } from '../store/group/api'
import type { Extension, Host, Outcome } from '../store/model'
import { tellViewers } from '../store/panel'
import type { Job } from '../store/queue'
import { after } from '../store/request'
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
import { createMessages } from './form/messages'
import { observe } from './form/observe'
import { createOwnForm } from './form/own-form'
import { createSecretFields } from './form/secret-fields'
import { createActions } from './panel/actions'
import { openSectionsAround } from './panel/checks'
import { createClosing } from './panel/closing'
import { type Core, dropSecrets, type Lender, putAway } from './panel/core'
import { contentsOf, createEditing } from './panel/editing'
import { followHiddenContent } from './panel/hidden'
import { containersOf, createHolds, holdContainer, holdOther, sectionsOf } from './panel/holds'
import { createPlace, type Home } from './panel/place'
import { createPublisher } from './panel/publisher'
import { createQuestion } from './panel/question'
import { createRecordIdentity } from './panel/record'
import { createRemount } from './panel/remount'
import { createSaves } from './panel/save'
import { createSettings } from './panel/settings'
import { CLEAN, dataAttributesOf, type EditorState, nextState, warnOfLosses } from './panel/state'

/** What the page hears of an editor. */
export interface EditorEvents {
  onUpdate: Job
  onEdit: Job
  lender(): Lender | undefined
  /** Its form is in the page, until `signal` aborts. */
  onForm(signal: AbortSignal): void
  /** `onSave` has resolved to something with this id. */
  onResult(id: Id | undefined): void
  onLeave(panel?: Host): void
}

export type Editor = ReturnType<typeof createEditor>

export function createEditor(home: Home, events: EditorEvents) {
  const listeners = new Set<Job>()
  const place = createPlace(home)
  const publisher = createPublisher(update)
  const { batch, hold, touch } = publisher
  const settings = createSettings((): Core => core, {
    discard: (): void => closing.discard(),
    isDiscardedUnread: (): boolean => closing.isDiscardedUnread(),
  })
  const { options, hasValue, hasOwner, stored, hasItsRules } = settings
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
  const record = createRecordIdentity()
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
  const messages = createMessages({
    form: form.element,
    panel: place.panel,
    isOpen: place.isOpen,
    error: () => state.error,
    isSaving: () => state.isSaving,
    reveal: (element) => openSectionsAround(element, form.element() ?? element),
    onChange: touch,
  })
  const [holdOwn, holdContainers, holdSections] = [createHolds(), createHolds(holdContainer), createHolds(holdOther)]
  let state: EditorState = { ...CLEAN, draft: fields.data(), formKey: remount.keyIn() }
  let wasOpen: boolean | undefined
  /** It is kept by the page, and has its component's options for the saves that were asked for before. */
  let isLettingGo = false

  const needsContent = () => state.isDirty || state.isSaving || saves.unconfirmed.isWaiting()

  function update() {
    const last = state
    const panel = place.panel()
    if (isLettingGo && !saves.isBusy()) letGoOfOptions()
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
    if (!isSame(attributes, extension.dataAttributes)) {
      extension.dataAttributes = attributes
      if (panel) tellViewers(panel.store)
    }
    emit(listeners)
    events.onUpdate()
  }

  function letGoOfOptions() {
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
    if (element && wasOpen) caret.noteLeaving(element)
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
    const hasClosed = !view.isOpen && !!wasOpen
    if (view.isOpen && wasOpen === false) saves.forgetSuccess()
    wasOpen = view.isOpen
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

  const extension: Extension = {
    follow: () => hold(followPanel),
    guard(store, callersAnswer) {
      const { request } = store
      // The request may have been dropped, or forced through, while the caller's guard decided.
      const isAwaited = () => store.request === request && request?.awaited === store
      return after(callersAnswer as Outcome, (answer) => (answer !== false && isAwaited() ? closing.guard() : false))
    },
    onLeave(panel) {
      stored()?.flush()
      saves.autoSave.flush()
      events.onLeave(panel)
      touch()
    },
  }

  return Object.assign(extension, core, {
    actions: createActions(core, { saves, closing, editing, expectValue: settings.expectValue }),
    settings,
    saves,
    closing,
    editing,
    caret,
    remount,
    messages,
    state: () => state,
    subscribe: (listener: Job) => listen(listeners, listener),
    /** Drops its secrets, and all that holds a component. */
    letGo(key: RevealKey | undefined) {
      batch(() => {
        place.letGo(key)
        dropSecrets(core)
        isLettingGo = true
        touch()
      })
    },
    /** For a call of the hook that has mounted after its panel's commit. */
    catchUp() {
      wasOpen ??= place.panel()?.view?.isOpen
    },
  })
}
