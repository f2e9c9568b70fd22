'use client'
import { type ComponentPropsWithRef, type ElementType, forwardRef } from 'react'
import { slide } from '../animation/slide'
import type { UseRevealResult } from '../hooks/reveal-result'
import { useRevealScroll } from '../hooks/use-reveal-scroll'
import { magicDriver, magicLayout } from '../motion/load-magic'
import { delegateTriggers } from '../plugins/delegate/delegate-triggers'
import type { DelegateTriggersOptions } from '../plugins/delegate/wiring'
import type { UseRevealScrollOptions } from '../scroll/options'
import { RevealContent, type RevealContentProp, resolve } from './parts'
import { placeContent } from './sections'
import { renderSlot, type SlotProps } from './slot'
import { split } from './split'
import { type RootOwnProps, usePanel } from './use-panel'

/** What `RevealPanel` takes, besides `as`, `asChild` and its element's props. */
export type PanelOwnProps = RootOwnProps &
  UseRevealScrollOptions &
  DelegateTriggersOptions & {
    /** What opens between Top and Bottom: a node, or a function of the panel's state. */
    content?: RevealContentProp
    /** @deprecated Use `content`. */
    revealContent?: RevealContentProp
    /** Props for the region's element. */
    contentProps?: Omit<ComponentPropsWithRef<'div'>, 'children'> & SlotProps & { [data: `data-${string}`]: unknown }
    /** With no Top or Bottom, puts the content after the first half of the children. @default false */
    autoSplit?: boolean
    /** Springs and layout transitions, if `motion` is installed. @default false */
    magicMotion?: boolean
    /** With `magicMotion`: how far Top and Bottom part, in pixels. @default 10 */
    parallaxOffset?: number
    /** With `magicMotion`: the blur that content enters from, in pixels. @default 6 */
    revealBlurPx?: number
  }

const OWN_NAMES = /* @__PURE__ */ new Set<string>([
  'content',
  'revealContent',
  'contentProps',
  'autoSplit',
  'magicMotion',
  'parallaxOffset',
  'revealBlurPx',
  'triggerAttr',
  'restoreAttr',
  'containTriggers',
  'scrollOnOpen',
  'scrollMode',
  'restoreScrollOnClose',
  'scrollContainer',
  'scrollCascade',
  'scrollOffset',
  'scrollDurationMs',
  'scrollOvershootPx',
  'scrollSpacerTarget',
] satisfies (keyof PanelOwnProps)[])

/** Its own component, so that only a panel that scrolls pays for it, and scrolling renders no content. */
function Scrolling({ reveal, ...options }: { reveal: UseRevealResult } & UseRevealScrollOptions) {
  useRevealScroll(reveal, { ...options, scrollOnOpen: !!options.scrollOnOpen })
  return null
}

/** Most panels have these, and need not each make their own. */
const SLIDE = /* @__PURE__ */ slide()
const DELEGATION = /* @__PURE__ */ delegateTriggers()

export const ClientPanel = /* @__PURE__ */ forwardRef(function ClientPanel(props: PanelOwnProps, ref) {
  const [own, rootProps] = split<PanelOwnProps>(props, OWN_NAMES)
  const { content = own.revealContent, contentProps, autoSplit, magicMotion } = own
  const hasOwnDelegation = 'triggerAttr' in own || 'restoreAttr' in own || 'containTriggers' in own
  const [reveal, rest, provide] = usePanel(rootProps, {
    animate: magicMotion ? magicDriver(own) : SLIDE,
    plugins: [hasOwnDelegation ? delegateTriggers(own) : DELEGATION, magicMotion && magicLayout],
  })
  const region = reveal.isMounted && (
    <RevealContent key="content" {...contentProps}>
      {content}
    </RevealContent>
  )
  const root = renderSlot(
    'RevealPanel',
    'div',
    { 'data-reveal-scope': '', ...rest, ref, children: resolve(props.children, reveal) },
    reveal.getRootProps,
    (children) => placeContent(children, region, autoSplit),
  )
  const scrolls = own.scrollOnOpen || own.restoreScrollOnClose
  return provide(root, scrolls && <Scrolling reveal={reveal} {...own} />)
}) as ElementType
