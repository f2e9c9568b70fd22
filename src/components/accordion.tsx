'use client'
import { cloneElement, type ElementType, forwardRef, memo, type ReactElement, type ReactNode, useState } from 'react'
import { slide } from '../animation/slide'
import { announceOnMount } from '../dom/live-region'
import type { UseRevealOptions } from '../hooks/use-reveal'
import type { Props } from '../panel/model'
import type { RevealKey } from '../store/group/api'
import { type GroupOptionProps, RevealGroup } from './group'
import { RevealContent, type RevealContentProp, RevealHeading, RevealIndicator, RevealTrigger } from './parts'
import { RevealRoot } from './root'
import { onlyChild, type PolymorphicProps, type SlotProps } from './slot'
import type { PluginProps } from './use-panel'

/** One item of a `RevealAccordion`. */
export interface RevealAccordionItem<Value extends RevealKey = RevealKey> {
  /** The item's key. */
  value: Value
  /** What its trigger says. */
  label: ReactNode
  /** What it reveals: a node, or a function of the item's state. */
  content: RevealContentProp
  /** Whether the user can open and close it. */
  disabled?: boolean
  /** A decoration before the label. */
  icon?: ReactNode
  /** Controls beside the trigger, outside the heading. */
  actions?: ReactNode
}

type ItemOptions = Pick<UseRevealOptions, 'animate' | 'keepMounted'> & Pick<PluginProps, 'keepInPlace' | 'findable'>

interface AccordionOwnProps<Value extends RevealKey> extends GroupOptionProps<Value>, ItemOptions {
  /** The items, in order. `undefined` is none, as while they load. */
  items: readonly RevealAccordionItem<Value>[] | undefined
  /** The level of each item's heading. @default 3 */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
  /** Shows a skeleton in place of the items. Items that have been shown keep their state. @default false */
  loading?: boolean
  /** What screen readers hear while it loads. @default 'Loading' */
  loadingLabel?: string
}

/** The props of `RevealAccordion`. */
export type RevealAccordionProps<
  Value extends RevealKey = RevealKey,
  As extends ElementType = 'div',
> = PolymorphicProps<As, AccordionOwnProps<Value>>

const BAR = { height: '1em', margin: '1em', borderRadius: '0.25em', background: 'currentColor', opacity: 0.12 }

const UNSEEN = { position: 'absolute', width: 1, height: 1, overflow: 'hidden', clipPath: 'inset(50%)' } as const

function Skeleton({ as: Row, label, rows }: { as: ElementType; label: string; rows: number }) {
  return (
    <Row data-slot="skeleton">
      {/* The accordion is busy, and some screen readers would stay silent until it was not. */}
      <div role="status" aria-label={label} aria-busy={false} ref={announceOnMount}>
        <span style={UNSEEN}>{label}</span>
        {Array.from({ length: rows }, (_, row) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the bars are alike, and hold no state
          <div key={row} style={BAR} />
        ))}
      </div>
    </Row>
  )
}

interface ItemProps extends RevealAccordionItem, ItemOptions, Pick<AccordionOwnProps<RevealKey>, 'headingLevel'> {
  as: ElementType
  hidden?: boolean
}

/** Memoised, so that an owner of `value`, which renders on each toggle, does not render every item. */
const Item = /* @__PURE__ */ memo(function Item(props: ItemProps) {
  const { as, hidden, value, disabled, animate = slide(), keepMounted, keepInPlace, findable, icon, actions } = props
  return (
    <RevealRoot {...{ as, hidden, value, disabled, animate, keepMounted, keepInPlace, findable }}>
      <div data-slot="header">
        <RevealHeading level={props.headingLevel}>
          <RevealTrigger>
            {icon != null && (
              <span data-slot="icon" aria-hidden>
                {icon}
              </span>
            )}
            <span data-slot="label">{props.label}</span>
            <RevealIndicator />
          </RevealTrigger>
        </RevealHeading>
        {actions != null && <div data-slot="actions">{actions}</div>}
      </div>
      {/* A region for each item would crowd a screen reader's list of landmarks. */}
      <RevealContent role="group">{props.content}</RevealContent>
    </RevealRoot>
  )
})

/** A whole accordion from a list of items. */
export const RevealAccordion = /* @__PURE__ */ forwardRef(function RevealAccordion(
  props: AccordionOwnProps<RevealKey> & SlotProps & { children?: ReactNode },
  ref,
) {
  const { items, headingLevel, loading, loadingLabel = 'Loading', as = 'div', asChild, children, ...others } = props
  const { animate, keepMounted, keepInPlace, findable, ...groupProps } = others
  // Loading again hides the items instead of unmounting them, since they may hold typed text.
  const [hasLoaded, setHasLoaded] = useState(!loading)
  if (!loading && !hasLoaded) setHasLoaded(true)

  const host = asChild ? onlyChild('RevealAccordion', children) : undefined
  const type = host?.type ?? as
  const itemType = type === 'ul' || type === 'ol' ? 'li' : 'div'
  const rows = (
    <>
      {host ? (host.props.children as ReactNode) : children}
      {loading && <Skeleton as={itemType} label={loadingLabel} rows={items?.length || 3} />}
      {hasLoaded &&
        items?.map((item) => (
          <Item
            key={typeof item.value + item.value}
            {...item}
            as={itemType}
            hidden={loading}
            {...{ headingLevel, animate, keepMounted, keepInPlace, findable }}
          />
        ))}
    </>
  )
  const slot: Props = {
    ...groupProps,
    ref,
    as,
    asChild,
    'data-reveal-accordion': '',
    'aria-busy': loading || undefined,
  }
  return <RevealGroup {...slot}>{host ? cloneElement(host, undefined, rows) : rows}</RevealGroup>
}) as unknown as <Value extends RevealKey = RevealKey, As extends ElementType = 'div'>(
  props: RevealAccordionProps<Value, As>,
) => ReactElement | null
