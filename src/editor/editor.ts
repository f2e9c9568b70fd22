// One record's editor. Most rows are never opened, so it has no parts until something asks for one.

import { listen } from '../store/emitter'
import type { Extension, Host, Outcome, PanelStore } from '../store/model'
import type { Job } from '../store/queue'
import { after } from '../store/request'
import type { EditorOptions, RevealEditorActions } from './api'
import { createMessages, type Messages } from './form/messages'
import { openSectionsAround } from './panel/checks'
import { createPlace, type Home } from './panel/place'
import { createRecordIdentity } from './panel/record'
import { CLEAN, type EditorState } from './panel/state'
import { createParts, type EditorEvents, type Parts, type Shell } from './parts'

const NO_OPTIONS: EditorOptions = {}
const UNTOUCHED: EditorState = { ...CLEAN, draft: undefined, formKey: '' }

/** A class, so that a thousand rows share its methods. */
export class Editor implements Extension, Shell {
  readonly place
  readonly record = createRecordIdentity()
  readonly listeners = new Set<Job>()
  dataAttributes?: Extension['dataAttributes']
  wasOpen?: boolean
  /** The mounted calls that give options. There should be one at most. */
  ownerCount = 0
  /** Nothing, for as long as it is clean and has never been used. */
  builtParts?: Parts
  private builtMessages?: Messages
  private firstOptions = NO_OPTIONS

  constructor(
    home: Home,
    private readonly events: EditorEvents,
  ) {
    this.place = createPlace(home)
  }

  readonly actions: RevealEditorActions<unknown> = {
    setDraft: (next) => this.parts.actions.setDraft(next),
    save: (options?: { close?: boolean }) => this.parts.actions.save(options),
    resolveConflict: (choice, key) => this.parts.actions.resolveConflict(choice, key),
    discard: () => this.parts.actions.discard(),
    keepEditing: () => this.parts.actions.keepEditing(),
    reportError: (error) => this.parts.actions.reportError(error),
    clearError: () => this.parts.actions.clearError(),
  }

  readonly subscribe = (listener: Job) => listen(this.listeners, listener)
  readonly hasOwner = () => this.ownerCount > 0

  build(): Parts {
    if (!this.builtParts) {
      this.builtParts = createParts(this, this.events)
      if (this.firstOptions !== NO_OPTIONS) this.builtParts.settings.take(this.firstOptions)
      this.firstOptions = NO_OPTIONS
    }
    return this.builtParts
  }

  get parts() {
    return this.build()
  }

  /** A closed row may show its status with no other part. */
  get messages(): Messages {
    this.builtMessages ??= createMessages({
      form: () => this.builtParts?.form.element(),
      panel: this.place.panel,
      isOpen: this.place.isOpen,
      error: () => this.state().error,
      isSaving: () => this.state().isSaving,
      reveal: (element) => openSectionsAround(element, this.parts.form.element() ?? element),
      onChange: () => this.parts.publisher.touch(),
    })
    return this.builtMessages
  }

  /** Its `draft` and `formKey` mean nothing until it has parts. */
  state(): EditorState {
    return this.builtParts?.state() ?? UNTOUCHED
  }

  options(): EditorOptions {
    return this.builtParts?.options() ?? this.firstOptions
  }

  hasValue() {
    return this.builtParts?.hasValue() ?? this.firstOptions.value !== undefined
  }

  stored() {
    return this.builtParts?.stored()
  }

  /** Takes a commit's options. They stay in force after the returned function is called. */
  configure(options: EditorOptions): Job {
    const isRefetching = this.hasValue() && options.value === undefined
    this.ownerCount++
    if (this.builtParts || options.storage || options.error || isRefetching) this.parts.settings.take(options)
    else {
      this.firstOptions = options
      this.record.follow(options)
      this.events.onIdle()
    }
    return () => {
      this.ownerCount--
    }
  }

  /** For a call of the hook that has mounted after its panel's commit. */
  catchUp() {
    this.wasOpen ??= this.place.panel()?.view?.isOpen
  }

  follow() {
    const view = this.place.panel()?.view
    if (this.builtParts || view?.isMounted) return this.parts.follow()
    this.wasOpen = view?.isOpen
    this.builtMessages?.syncSoon()
  }

  guard(store: PanelStore, callersAnswer: unknown) {
    const { request } = store
    // The request may have been dropped, or forced through, while the caller's guard decided.
    const isAwaited = () => store.request === request && request?.awaited === store
    return after(callersAnswer as Outcome, (answer) =>
      answer !== false && isAwaited() ? this.parts.closing.guard() : false,
    )
  }

  /** Writes and sends now what was to be soon. */
  flush() {
    this.stored()?.flush()
    this.builtParts?.saves.autoSave.flush()
  }

  onLeave(panel?: Host) {
    this.flush()
    this.events.onLeave(panel)
    this.builtParts?.publisher.touch()
  }
}
