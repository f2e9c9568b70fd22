'use client'
import { type ElementType, forwardRef, type ReactNode, useContext, useMemo } from 'react'
import { mergeProps } from '../hooks/merge-props'
import { markAs } from '../hooks/part-props'
import type { UseRevealResult } from '../hooks/reveal-result'
import { ScopeContext } from '../hooks/scope'
import { useRemoteReveal } from '../hooks/use-remote-reveal'
import type { Props } from '../panel/model'
import type { RevealStore } from '../store/api'
import { outsidePanel, PanelContext, type RevealRenderProps } from './context'
import { onlyChild, type Polymorphic, type PolymorphicProps, renderSlot } from './slot'

/** A node, or a function of the panel's state that returns one. */
export type RevealContentProp = ReactNode | ((state: RevealRenderProps) => ReactNode)

/** What every part of a panel takes, besides `as`, `asChild` and its element's props. */
export interface RevealPartProps {
  /** The store of the panel that this part belongs to. @default the nearest panel */
  panel?: RevealStore
  /** A node, or a function of the panel's state. */
  children?: RevealContentProp
}

export type TriggerOwnProps = RevealPartProps & {
  /** `'open'` makes a trigger that only opens. @default 'toggle' */
  action?: 'toggle' | 'open'
}

/** The props of `RevealTrigger`. */
export type RevealTriggerProps<As extends ElementType = 'button'> = PolymorphicProps<As, TriggerOwnProps>

type HeadingOwnProps = RevealPartProps & {
  /** The heading's level. @default 3 */
  level?: 1 | 2 | 3 | 4 | 5 | 6
}

/** The props of `RevealClose`. */
export type RevealCloseProps<As extends ElementType = 'button'> = PolymorphicProps<As, RevealPartProps>

/** The props of `RevealContent`. */
export type RevealContentProps<As extends ElementType = 'div'> = PolymorphicProps<As, RevealPartProps>

/** The props of `RevealHeading`. */
export type RevealHeadingProps<As extends ElementType = 'h3'> = PolymorphicProps<As, HeadingOwnProps>

/** The props of `RevealIndicator`. */
export type RevealIndicatorProps<As extends ElementType = 'span'> = PolymorphicProps<As, RevealPartProps>

export const resolve = (children: unknown, argument: unknown) =>
  (typeof children === 'function' ? children(argument) : children) as ReactNode

function Remote({ store, children }: { store: RevealStore; children: ReactNode }) {
  return <PanelContext.Provider value={useRemoteReveal(store)}>{children}</PanelContext.Provider>
}

export function createPart(name: string, render: (reveal: UseRevealResult, props: Props) => ReactNode) {
  // biome-ignore lint/correctness/noComponentHookFactories: called only as the module loads
  const Part = forwardRef<Element, Props>((props, ref) => {
    // A part with `panel` renders itself again under that panel, so only it pays for a subscription.
    const reveal = useContext(PanelContext)
    if (props.panel) {
      return (
        <Remote store={props.panel as RevealStore}>
          <Part {...props} ref={ref} panel={undefined} />
        </Remote>
      )
    }
    return render(reveal ?? outsidePanel(`<${name}>`), { ref, ...props, panel: undefined })
  })
  Part.displayName = name
  return Part as unknown
}

function createSlotPart(
  name: string,
  fallback: ElementType,
  spread: (reveal: UseRevealResult, props: Props) => object,
) {
  return createPart(name, (reveal, props) =>
    renderSlot(name, fallback, { ...props, children: resolve(props.children, reveal) }, (given) =>
      spread(reveal, given),
    ),
  )
}

/** A button that toggles the nearest panel. */
export const RevealTrigger = /* @__PURE__ */ createSlotPart('RevealTrigger', 'button', (reveal, props) =>
  reveal.getTriggerProps(props),
) as Polymorphic<'button', TriggerOwnProps>

/** A button that closes the nearest panel. */
export const RevealClose = /* @__PURE__ */ createSlotPart('RevealClose', 'button', (reveal, props) =>
  reveal.getCloseProps(props),
) as Polymorphic<'button', RevealPartProps>

/** A decoration that follows the panel's state, such as a chevron. Screen readers skip it. */
export const RevealIndicator = /* @__PURE__ */ createSlotPart('RevealIndicator', 'span', (reveal, props) =>
  reveal.getIndicatorProps(props),
) as Polymorphic<'span', RevealPartProps>

/** The heading around an accordion item's trigger. */
export const RevealHeading = /* @__PURE__ */ createPart('RevealHeading', (reveal, { level = 3, ...props }) => {
  const children = resolve(props.children, reveal)
  const type = props.asChild ? onlyChild('RevealHeading', children).type : (props.as ?? `h${level}`)
  const role = typeof type === 'string' && /^h[1-6]$/.test(type) ? {} : { role: 'heading', 'aria-level': level }
  return renderSlot('RevealHeading', `h${level}` as ElementType, { ...props, children }, (given) =>
    markAs('heading', reveal, mergeProps(role, given)),
  )
}) as Polymorphic<'h3', HeadingOwnProps>

/** Content is a boundary: the panels in it are its children, and not members of the group around it. */
function ContentScope({ store, children }: { store: RevealStore; children: ReactNode }) {
  const { isInPlainForm } = useContext(ScopeContext)
  const scope = useMemo(() => ({ parent: store, container: store, isInPlainForm }), [store, isInPlainForm])
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>
}

/** The region that is revealed. It renders nothing while the panel has no use for it. */
export const RevealContent = /* @__PURE__ */ createPart(
  'RevealContent',
  (reveal, props) =>
    reveal.isMounted && (
      <ContentScope store={reveal.store}>
        {renderSlot(
          'RevealContent',
          'div',
          { ...props, children: resolve(props.children, reveal) },
          reveal.getContentProps,
        )}
      </ContentScope>
    ),
) as Polymorphic<'div', RevealPartProps>

export const TopSection = /* @__PURE__ */ createSlotPart('RevealPanel.Top', 'div', (reveal, props) =>
  markAs('top', reveal, props),
) as ElementType

export const BottomSection = /* @__PURE__ */ createSlotPart('RevealPanel.Bottom', 'div', (reveal, props) =>
  markAs('bottom', reveal, props),
) as ElementType
