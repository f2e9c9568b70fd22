'use client'
import type { ReactNode } from 'react'
import { type UseBreakpointOptions, useBreakpoint } from '../hooks/use-breakpoint'

/** The props of `Show`. */
export interface ShowProps extends UseBreakpointOptions {
  /** What is shown or hidden. Hidden children are not rendered, so they lose their state. */
  children?: ReactNode
}

/** The props of `Hide`. */
export type HideProps = ShowProps

/** Renders its children only while the viewport's width is in the range. */
export function Show({ children, ...range }: ShowProps): ReactNode {
  return useBreakpoint(range) ? children : null
}

/** Renders its children only while the viewport's width is out of the range. */
export function Hide({ children, ...range }: ShowProps): ReactNode {
  return useBreakpoint(range) ? null : children
}
