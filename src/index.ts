export type { RevealAxis, RevealDriver, RevealDriverContext } from './animation/driver'
export { type SlideOptions, slide } from './animation/slide'
export { RevealAccordion, type RevealAccordionItem, type RevealAccordionProps } from './components/accordion'
export { type RevealPanelState, type RevealRenderProps, useRevealPanelState } from './components/context'
export { RevealGroup, type RevealGroupProps } from './components/group'
export { RevealPanel, type RevealPanelProps } from './components/panel'
export {
  RevealClose,
  type RevealCloseProps,
  RevealContent,
  type RevealContentProp,
  type RevealContentProps,
  RevealHeading,
  type RevealHeadingProps,
  RevealIndicator,
  type RevealIndicatorProps,
  type RevealPartProps,
  RevealTrigger,
  type RevealTriggerProps,
} from './components/parts'
export { RevealRoot, type RevealRootProps } from './components/root'
export {
  RevealPanelBottom,
  type RevealPanelBottomProps,
  RevealPanelTop,
  type RevealPanelTopProps,
} from './components/sections'
export { Hide, type HideProps, Show, type ShowProps } from './components/show'
export type {
  RevealConflictChoice,
  RevealDraftStorage,
  RevealEditorStatus,
  RevealError,
  UseRevealEditorOptions,
} from './editor/api'
export type { RevealFieldPath, RevealFieldValue } from './editor/draft/field-path'
export { clearDrafts } from './editor/page/clear'
export {
  RevealDiscard,
  type RevealDiscardProps,
  RevealErrorMessage,
  type RevealErrorMessageProps,
  RevealForm,
  type RevealFormProps,
  RevealSave,
  type RevealSaveProps,
  RevealStatus,
  type RevealStatusProps,
} from './editor/react/components'
export {
  type RevealDraftItem,
  type UseRevealDraftsOptions,
  type UseRevealDraftsResult,
  useRevealDrafts,
} from './editor/react/use-reveal-drafts'
export { type UseRevealEditorResult, useRevealEditor } from './editor/react/use-reveal-editor'
export { useRevealField } from './editor/react/use-reveal-field'
export { type ListedDraft, listDrafts } from './editor/storage/list'
export { type DraftStorageOptions, draftStorage } from './editor/storage/storage'
export type { UseRevealResult } from './hooks/reveal-result'
export { type Breakpoint, type UseBreakpointOptions, useBreakpoint } from './hooks/use-breakpoint'
export { type UseRevealOptions, useReveal } from './hooks/use-reveal'
export { type UseRevealGroupOptions, type UseRevealGroupResult, useRevealGroup } from './hooks/use-reveal-group'
export { type UseRevealScrollResult, useRevealScroll } from './hooks/use-reveal-scroll'
export { useRevealStore } from './hooks/use-reveal-store'
export { createRevealGroupStore } from './panel/group'
export type { RevealPlugin } from './panel/model'
export { delegateTriggers } from './plugins/delegate/delegate-triggers'
export type { DelegateTriggersOptions } from './plugins/delegate/wiring'
export { findable } from './plugins/findable/findable'
export { revealElement } from './plugins/findable/reveal-element'
export { closeOnOutsidePress } from './plugins/outside-press'
export { peek } from './plugins/peek'
export type { RevealScrollPhase } from './scroll/controller'
export type { RevealScrollMode } from './scroll/geometry'
export { keepInPlace } from './scroll/keep-in-place'
export type { RevealScrollCascadeStep, RevealScrollContainer, UseRevealScrollOptions } from './scroll/options'
export type {
  CloseOptions,
  RevealChangeDetails,
  RevealReason,
  RevealState,
  RevealStore,
  RevealStoreOptions,
} from './store/api'
export type {
  RevealGroupState,
  RevealGroupStore,
  RevealGroupStoreOptions,
  RevealKey,
  RevealValueChangeDetails,
} from './store/group/api'
export type { RevealPhase } from './store/phase'
export { createRevealStore } from './store/reveal-store'
