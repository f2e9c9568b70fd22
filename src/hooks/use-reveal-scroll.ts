'use client'
import { type CSSProperties, type RefCallback, useMemo, useState, useSyncExternalStore } from 'react'
import type { Panel, Props } from '../panel/model'
import { createScrollController, type RevealScrollPhase } from '../scroll/controller'
import type { UseRevealScrollOptions } from '../scroll/options'
import { mergeProps } from './merge-props'
import type { RevealSpreader, Snapshot, UseRevealResult } from './reveal-result'
import { useCommit } from './use-commit'

/** What `useRevealScroll` returns. */
export interface UseRevealScrollResult {
  /** What it is doing now. */
  scrollPhase: RevealScrollPhase
  /** For the element to bring into place, if that is not the panel's root or trigger. */
  getTargetProps: RevealSpreader<{ ref: RefCallback<Element> }>
  /** For an empty element that takes the extra room, in place of a margin under the root. */
  getSpacerProps: RevealSpreader<{ ref: RefCallback<Element>; 'aria-hidden': true; style: CSSProperties }>
  /** Brings the target into place now. */
  scrollIntoView: () => void
  /** Goes back to where the primary container was, unless the user has scrolled since. */
  restore: () => void
  /** Stops where it is. */
  cancel: () => void
}

function createScroller(panel: Panel) {
  const controller = createScrollController(panel)
  let isArriving = !panel.view
  return {
    ...controller,
    getServerPhase(): RevealScrollPhase {
      // The page has been in the user's hands since it loaded, so hydration moves nothing.
      isArriving = false
      return 'idle'
    },
    commit(options: UseRevealScrollOptions | null) {
      if (isArriving && (panel.options.open ?? panel.options.defaultOpen)) controller.alignOnceMounted()
      isArriving = false
      controller.commit(options)
    },
  }
}

/** Scrolls a panel into place as it opens, and back as it closes. The user's own scrolling always wins. */
export function useRevealScroll(reveal: UseRevealResult, options: UseRevealScrollOptions = {}): UseRevealScrollResult {
  const { panel } = (reveal as Snapshot).view
  let [scroller, setScroller] = useState(() => createScroller(panel))
  if (scroller.panel !== panel) {
    scroller = createScroller(panel)
    setScroller(scroller)
  }
  const scrollPhase = useSyncExternalStore(scroller.subscribe, scroller.getPhase, scroller.getServerPhase)
  useCommit(options, scroller.commit)

  return useMemo(() => {
    const { scrollIntoView, restore, cancel, targetRef, spacerRef } = scroller
    return {
      scrollPhase,
      getTargetProps: (given?: Props) => mergeProps({ ref: targetRef }, given),
      getSpacerProps: (given?: Props) =>
        mergeProps({ ref: spacerRef, 'aria-hidden': true, style: { overflowAnchor: 'none' } }, given),
      scrollIntoView,
      restore,
      cancel,
    } as UseRevealScrollResult
  }, [scroller, scrollPhase])
}
