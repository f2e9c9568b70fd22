'use client'
import { createContext, useContext, useLayoutEffect, useMemo, useState } from 'react'
import {
  findable,
  keepInPlace,
  type RevealChangeDetails,
  type RevealGroupStore,
  type RevealKey,
  type RevealValueChangeDetails,
  slide,
  type UseRevealGroupOptions,
  type UseRevealOptions,
  type UseRevealResult,
  useReveal,
  useRevealGroup,
} from 'reveal-hooks'
import { cn } from '@/lib/utils'
import {
  type BaseDetails,
  inBaseTerms,
  type PartProps,
  renderPart,
  stateAttributes,
  triggerAttributes,
} from './render-part'

interface ClosedContentProps {
  keepMounted?: boolean
  hiddenUntilFound?: boolean
}

const AccordionContext = createContext<(ClosedContentProps & { group: RevealGroupStore; orientation: string }) | null>(
  null,
)
const ItemContext = createContext<{ reveal: UseRevealResult; setFindable: (is?: boolean) => void } | null>(null)

function useItem() {
  const item = useContext(ItemContext)
  const orientation = useContext(AccordionContext)?.orientation
  if (!item) throw new Error('Render <AccordionTrigger> and <AccordionContent> inside an <AccordionItem>.')
  const { reveal } = item
  return { ...item, orientation, state: { open: reveal.isOpen, disabled: reveal.disabled } }
}

type GroupOption = 'value' | 'defaultValue' | 'multiple' | 'orientation' | 'arrowKeys'

type AccordionProps<Value extends RevealKey> = Omit<PartProps<'div', { disabled: boolean }>, GroupOption> &
  Pick<UseRevealGroupOptions<Value>, GroupOption> &
  ClosedContentProps & {
    disabled?: boolean
    loopFocus?: boolean
    onValueChange?: (value: Value[], details: BaseDetails<RevealValueChangeDetails<Value>>) => void
  }

export function Accordion<Value extends RevealKey = string>({
  value,
  defaultValue,
  onValueChange,
  multiple,
  disabled = false,
  orientation = 'vertical',
  arrowKeys,
  loopFocus: loop,
  keepMounted,
  hiddenUntilFound,
  ...props
}: AccordionProps<Value>) {
  const { store, getRootProps } = useRevealGroup<Value>({
    ...{ value, defaultValue, multiple, disabled, orientation, arrowKeys, loop },
    onValueChange: (next, details) => onValueChange?.(next, inBaseTerms(details)),
  })
  // A context cannot be generic.
  const group = store as unknown as RevealGroupStore
  const context = useMemo(
    () => ({ group, orientation, keepMounted, hiddenUntilFound }),
    [group, orientation, keepMounted, hiddenUntilFound],
  )
  const className = 'flex w-full flex-col'
  return (
    <AccordionContext.Provider value={context}>
      {renderPart({ tag: 'div', slot: 'accordion', state: { disabled }, className, getProps: getRootProps }, props)}
    </AccordionContext.Provider>
  )
}

type AccordionItemProps = PartProps<'div'> &
  Pick<UseRevealOptions, 'value' | 'disabled' | 'onBeforeChange'> & {
    onOpenChange?: (open: boolean, details: BaseDetails<RevealChangeDetails>) => void
  }

export function AccordionItem({ value, disabled, onOpenChange, onBeforeChange, ...props }: AccordionItemProps) {
  const accordion = useContext(AccordionContext)
  if (!accordion) throw new Error('Render <AccordionItem> inside an <Accordion>.')
  const [isFindable, setFindable] = useState<boolean>()
  const reveal = useReveal({
    group: accordion.group,
    value,
    disabled,
    onOpenChange(open, details) {
      if (details.reason !== 'sibling') onOpenChange?.(open, inBaseTerms(details))
    },
    onBeforeChange,
    animate: slide(),
    plugins: [keepInPlace(), (isFindable ?? accordion.hiddenUntilFound) && findable()],
  })
  const state = { open: reveal.isOpen, disabled: reveal.disabled }
  return (
    <ItemContext.Provider value={{ reveal, setFindable }}>
      {renderPart(
        { tag: 'div', slot: 'accordion-item', state, className: 'not-last:border-b', getProps: reveal.getRootProps },
        { ...stateAttributes(state.open), 'data-orientation': accordion.orientation, ...props },
      )}
    </ItemContext.Provider>
  )
}

const TRIGGER = cn(
  'group/accordion-trigger flex flex-1 items-center gap-3 rounded-md py-3 text-start text-sm font-medium',
  'outline-ring hover:underline focus-visible:outline-2 data-disabled:no-underline data-disabled:opacity-50',
)

/** `nativeButton` is accepted and not needed: the hook sees for itself whether the element is a button. */
export function AccordionTrigger({ nativeButton: _, ...props }: PartProps<'button'> & { nativeButton?: boolean }) {
  const { reveal, state, orientation } = useItem()
  const children = (
    <>
      {props.children}
      <svg
        aria-hidden="true"
        viewBox="0 0 16 16"
        data-slot="accordion-trigger-icon"
        className={cn('ms-auto size-4 shrink-0 text-muted-foreground transition-transform', state.open && 'rotate-180')}
      >
        <path d="m4 6 4 4 4-4" fill="none" stroke="currentColor" strokeWidth="1.5" strokeLinecap="round" />
      </svg>
    </>
  )
  return (
    <h3 className="flex" data-orientation={orientation} {...stateAttributes(state.open)}>
      {renderPart(
        { tag: 'button', slot: 'accordion-trigger', state, className: TRIGGER, getProps: reveal.getTriggerProps },
        { ...triggerAttributes(state.open), 'data-orientation': orientation, ...props, children },
      )}
    </h3>
  )
}

export function AccordionContent({ keepMounted, hiddenUntilFound, ...props }: PartProps<'div'> & ClosedContentProps) {
  const accordion = useContext(AccordionContext)
  const { reveal, state, orientation, setFindable } = useItem()
  useLayoutEffect(() => setFindable(hiddenUntilFound), [setFindable, hiddenUntilFound])
  const staysMounted = hiddenUntilFound || (keepMounted ?? accordion?.keepMounted)
  if (!reveal.isMounted && !staysMounted) return null
  return renderPart(
    { tag: 'div', slot: 'accordion-content', state, className: 'pb-3 text-sm', getProps: reveal.getContentProps },
    { ...stateAttributes(state.open), 'data-orientation': orientation, ...props },
  )
}
