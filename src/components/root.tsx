'use client'
import { type ElementType, forwardRef } from 'react'
import { resolve } from './parts'
import { type Polymorphic, type PolymorphicProps, renderOptionalSlot } from './slot'
import { type RootOwnProps, usePanel } from './use-panel'

/** The props of `RevealRoot`. */
export type RevealRootProps<As extends ElementType = 'div'> = PolymorphicProps<As, RootOwnProps>

/** A disclosure or accordion item in free layout. It has no DOM unless given `as` or `asChild`. */
export const RevealRoot = /* @__PURE__ */ forwardRef(function RevealRoot(props: RootOwnProps, ref) {
  const [reveal, rest, provide] = usePanel(props)
  const children = resolve(props.children, reveal)
  return provide(renderOptionalSlot('RevealRoot', { ref, ...rest, children }, reveal.getRootProps, reveal.store))
}) as Polymorphic<'div', RootOwnProps>
