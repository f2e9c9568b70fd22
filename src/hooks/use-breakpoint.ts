'use client'
import { useSyncExternalStore } from 'react'
import { watchMinWidth } from '../dom/media'

const WIDTHS = { sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 }

/** A named viewport width, or one in pixels. */
export type Breakpoint = 'sm' | 'md' | 'lg' | 'xl' | '2xl' | number

/** A range of viewport widths. */
export interface UseBreakpointOptions {
  /** Matches at this width and above. */
  above?: Breakpoint
  /** Matches under this width. */
  below?: Breakpoint
  /** The width assumed on the server and until hydration. @default 1024 */
  serverWidth?: number
}

function toPixels(breakpoint: Breakpoint) {
  const pixels = typeof breakpoint === 'number' ? breakpoint : WIDTHS[breakpoint]
  if (Number.isFinite(pixels) && pixels >= 0) return pixels
  throw new RangeError(
    `reveal-hooks: unknown breakpoint "${breakpoint}". Use ${Object.keys(WIDTHS).join(', ')}, or a number of pixels.`,
  )
}

function useIsAtLeast(breakpoint: Breakpoint | undefined, serverWidth: number) {
  const pixels = breakpoint === undefined ? undefined : toPixels(breakpoint)
  const { subscribe, matches } = watchMinWidth(pixels)
  const assumed = () => (pixels === undefined ? undefined : serverWidth >= pixels)
  return useSyncExternalStore(subscribe, () => matches() ?? assumed(), assumed)
}

/** Whether the viewport's width is in the range. */
export function useBreakpoint({ above, below, serverWidth = 1024 }: UseBreakpointOptions = {}): boolean {
  const isWideEnough = useIsAtLeast(above, serverWidth) ?? true
  // The negation of `min-width`, so that no fractional width falls between `above` and `below`.
  const isTooWide = useIsAtLeast(below, serverWidth) ?? false
  return isWideEnough && !isTooWide
}
