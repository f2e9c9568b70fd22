// No 'use client' here: a Server Component cannot read `.Top` off a client reference.
import { type ElementType, forwardRef } from 'react'
import { ClientPanel, type PanelOwnProps } from './panel-client'
import { RevealClose, RevealTrigger } from './parts'
import { RevealPanelBottom, RevealPanelTop } from './sections'
import type { Polymorphic, PolymorphicProps } from './slot'

/** The props of `RevealPanel`. */
export type RevealPanelProps<As extends ElementType = 'div'> = PolymorphicProps<As, PanelOwnProps>

const Panel = /* @__PURE__ */ forwardRef(function RevealPanel(props: object, ref) {
  return <ClientPanel {...props} ref={ref} />
}) as unknown as Polymorphic<'div', PanelOwnProps>

/** A card whose `.Top` and `.Bottom` stay mounted while `content` opens between them. */
export const RevealPanel = /* @__PURE__ */ Object.assign(Panel, {
  /** The part that stays above the content. */
  Top: RevealPanelTop,
  /** The part that stays below the content. */
  Bottom: RevealPanelBottom,
  /** `RevealTrigger`, under another name. */
  Trigger: RevealTrigger,
  /** `RevealClose`, under another name. */
  Close: RevealClose,
})
