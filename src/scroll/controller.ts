import { afterCommit } from '../dom/after-commit'
import { activeElement, FIELDS } from '../dom/focusable'
import { clamp } from '../dom/numbers'
import type { Stages } from '../dom/stages'
import { inStages } from '../dom/stages'
import { isRendered, isWithin } from '../dom/tree'
import { watchContent } from '../dom/watch-content'
import { hasFocus, triggersOf } from '../panel/ancestry'
import type { Feature, Panel, Transition } from '../panel/model'
import { amount } from '../store/amount'
import { emit, listen } from '../store/emitter'
import { deliver, type Job } from '../store/queue'
import { aim, alignment, type Level } from './align'
import { type Drive, drive, drives, type Movement } from './drive'
import { along } from './geometry'
import { opensLast } from './last-opened'
import { levelsOf, primaryScroller, type UseRevealScrollOptions } from './options'
import { handOver, keepPlace, type Place, restingTop, wayBack } from './places'
import { isReversed, rangeOf, scrollTo, viewportOf } from './scroller'
import { createSpacer, padBelow, padElement, padEnd, type Spacer } from './spacer'

/** What `useRevealScroll` is doing. */
export type RevealScrollPhase = 'idle' | 'aligning' | 'restoring'

const KEYBOARD_MS = 1000

/** How things stood before React changed the DOM. */
interface Before {
  targetTop: number
  scrollTop: number
  restingTop: number
  hadFocus: boolean
}

/** Scrolls for one panel, from its opening to the way back. */
export function createScrollController(panel: Panel) {
  const listeners = new Set<Job>()
  const elements: { target?: Element | null; spacer?: Element | null } = {}
  let options: UseRevealScrollOptions = {}
  let phase: RevealScrollPhase = 'idle'
  let running: Drive | undefined
  let place: Place | undefined
  let spacer: Spacer | undefined
  let stopWatchingSpacer: Job | undefined
  let removeFeature: Job | undefined
  let isCommitted = false

  const targetOf = () => elements.target ?? panel.root ?? triggersOf(panel).find((it) => it?.isConnected)
  const durationMs = () => amount('scrollDurationMs', options.scrollDurationMs, 450)

  function setPhase(next: RevealScrollPhase) {
    if (next === phase) return
    phase = next
    emit(listeners)
    deliver()
  }

  function start(next: RevealScrollPhase, movement: Movement) {
    running?.stop()
    setPhase(next)
    running = drive({
      ...movement,
      onEnd(ending) {
        movement.onEnd?.(ending)
        setPhase('idle')
      },
    })
  }

  function paddingsFor(scroller: Element) {
    const { scrollSpacerTarget = 'self' } = options
    if (scrollSpacerTarget === 'none' || !panel.store.state.isOpen) return []
    const own =
      scrollSpacerTarget === 'self'
        ? [elements.spacer && padElement(elements.spacer), panel.root && padBelow(panel.root)]
        : []
    return [...own, padEnd(scroller)].filter((it) => !!it)
  }

  /** Keeps the spacer as small as it can be while the open content grows and shrinks. */
  function watchSpacer(level: Level, target: Element) {
    const refit = () => {
      if (drives.has(level.scroller)) return
      const { goal, scrollFor } = aim(level, target)
      spacer?.fit(scrollFor(goal))
    }
    const watched = panel.content ?? target
    stopWatchingSpacer = watchContent(watched, refit, [watched, level.scroller])
  }

  function align(from?: Before) {
    const target = targetOf()
    if (!target?.isConnected || !isRendered(target)) return
    const levels = levelsOf(options, target)
    const [primary] = levels
    const { scroller } = primary
    if (!viewportOf(scroller).height) return
    const startTime = performance.now()
    // A phone scrolls by itself as its keyboard comes up for the field that has just been given focus.
    const isForKeyboard = () =>
      !!panel.options.focusOnOpen &&
      performance.now() - startTime < KEYBOARD_MS &&
      isWithin(panel.content, activeElement(target)?.closest(FIELDS))
    // Ahead of stopping any restore, whose destination is the place to remember.
    if (!place || place.isRestoring || place.isReleased || place.top === undefined || place.scroller !== scroller) {
      const previous = place
      place = keepPlace(panel, scroller, target, from?.restingTop ?? restingTop(scroller), isForKeyboard)
      place.seenAt = from && from.restingTop === from.scrollTop ? from.targetTop : undefined
      previous?.release()
    }
    const kept = place
    running?.stop()
    stopWatchingSpacer?.()
    if (!spacer?.size() || spacer.scroller !== scroller) {
      spacer?.clear()
      spacer = createSpacer(scroller, paddingsFor(scroller))
    }
    const overshoot = amount('scrollOvershootPx', options.scrollOvershootPx, 12)
    start('aligning', {
      scrollers: levels.map((level) => level.scroller),
      durationMs: durationMs(),
      excuses: isForKeyboard,
      step: alignment([...levels], target, from?.targetTop ?? target.getBoundingClientRect().top, overshoot, spacer),
      onEnd(ending) {
        if (ending === 'interrupted') kept.forget()
        if (spacer?.size() && panel.store.state.isOpen) watchSpacer(primary, target)
      },
    })
  }

  function giveBackRoom() {
    stopWatchingSpacer?.()
    if (spacer?.size()) spacer.fade(durationMs())
  }

  function letGo() {
    place?.release()
    place = undefined
    giveBackRoom()
  }

  function restore(from?: Before) {
    if (phase === 'aligning') running?.stop()
    const kept = place
    if (kept?.top === undefined || kept.isRestoring) return
    const { scroller, top } = kept
    const startTop = from?.scrollTop ?? scroller.scrollTop
    const inSight: Level = { scroller, mode: 'ensure-visible', above: 0, below: 0 }
    stopWatchingSpacer?.()
    kept.isRestoring = true
    const isUpsideDown = isReversed(scroller)
    if (isUpsideDown) giveBackRoom()
    start('restoring', {
      scrollers: [scroller],
      durationMs: durationMs(),
      step(time) {
        const [least, most] = rangeOf(scroller)
        let goal = clamp(wayBack(kept, top, targetOf()), least, isUpsideDown ? most : most - (spacer?.size() ?? 0))
        const focused = from?.hadFocus && activeElement(scroller)
        if (focused && triggersOf(panel).includes(focused)) {
          const { offset, scale } = aim(inSight, focused)
          const aimed = aim(inSight, focused, offset + (scroller.scrollTop - goal) * scale)
          goal = Math.max(least, aimed.scrollFor(aimed.goal))
        }
        const next = along(startTop, goal, time)
        if (time === 1) spacer?.clear()
        else if (!isUpsideDown) spacer?.fit(next)
        scrollTo(scroller, next)
      },
      onEnd() {
        if (place === kept) letGo()
      },
    })
  }

  function* followTransition({ open, reason, isInstant }: Transition, from: Before | undefined): Stages {
    const target = open && options.scrollOnOpen !== false && !isInstant && targetOf()
    const scroller = target && primaryScroller(options, target)
    if (open) {
      if (scroller && (yield* opensLast(panel, scroller))) align(from)
      return
    }
    // After the openings have had their turn, so as to know whether there is anyone to hand over to.
    yield 'read'
    yield 'write'
    running?.stop()
    if (!place || place.isReleased) return
    // The user has turned to another panel, and going back now would take that one away.
    const givesWay = reason === 'sibling' && (isInstant || drives.has(place.scroller))
    if (!handOver(place) && options.restoreScrollOnClose && !givesWay) restore(from)
    if (!place || place.isRestoring) return
    if (from && spacer?.size() && reason !== 'sibling') {
      spacer.fit(from.scrollTop)
      scrollTo(place.scroller, from.scrollTop)
    }
    giveBackRoom()
    // The place stays, unwatched, for a `restore()` that the caller makes once it has closed.
    place.release()
  }

  function measure(): Before | undefined {
    const target = targetOf()
    if (!target?.isConnected || (options.scrollOnOpen === false && !place)) return
    if (!place?.isReleased) place?.check()
    const scroller = primaryScroller(options, target)
    return {
      targetTop: target.getBoundingClientRect().top,
      scrollTop: scroller.scrollTop,
      restingTop: restingTop(scroller),
      hadFocus: hasFocus(panel, activeElement(target)),
    }
  }

  const plugin: Feature<object, Before | undefined> = {
    name: 'scroll',
    isFeature: true,
    measure,
    onTransition: (_panel, transition, before) => inStages(followTransition(transition, before)),
    isScrolling: () => phase !== 'idle',
  }

  function stopUnlessCommitted() {
    if (isCommitted) return
    removeFeature?.()
    removeFeature = undefined
    spacer?.clear()
    running?.stop()
    letGo()
  }

  return {
    panel,
    subscribe: (listener: Job) => listen(listeners, listener),
    getPhase: () => phase,
    targetRef: (element: Element | null) => {
      elements.target = element
    },
    spacerRef: (element: Element | null) => {
      elements.spacer = element
    },
    scrollIntoView: () => align(),
    restore: () => restore(),
    cancel: () => running?.stop(),
    /** Scrolls to a panel that has mounted open, a frame on, when a router has done its own scrolling. */
    alignOnceMounted() {
      requestAnimationFrame(() => {
        const isAsMounted = isCommitted && panel.store.state.isOpen && !panel.isReturning && !panel.transition
        if (isAsMounted && options.scrollOnOpen !== false) align()
      })
    },
    commit(next: UseRevealScrollOptions | null) {
      isCommitted = !!next
      options = next ?? options
      if (next) removeFeature ??= panel.addFeature(plugin)
      else afterCommit(stopUnlessCommitted)
    },
  }
}
