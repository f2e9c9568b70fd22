'use client'
import { createContext, useContext, useLayoutEffect, useMemo, useState } from 'react'
import {
  findable,
  keepInPlace,
  type RevealGroupStore,
  type RevealKey,
  slide,
  type UseRevealGroupOptions,
  type UseRevealOptions,
  type UseRevealResult,
  useReveal,
  useRevealGroup,
} from 'reveal-hooks'
import { cn } from '@/lib/utils'
import { type PartProps, renderPart, stateAttributes, triggerAttributes } from './render-part'

interface ClosedContentProps {
  keepMounted?: boolean
  hiddenUntilFound?: boolean
}

const AccordionContext = createContext<(ClosedContentProps & { group: RevealGroupStore }) | null>(null)
const ItemContext = createContext<{ reveal: UseRevealResult; setFindable: (is?: boolean) => void } | null>(null)

function useItem() {
  const item = useContext(ItemContext)
  if (!item) throw new Error('Render <AccordionTrigger> and <AccordionContent> inside an <AccordionItem>.')
  const { reveal } = item
  return { ...item, state: { open: reveal.isOpen, disabled: reveal.disabled } }
}

type GroupOption = 'value' | 'defaultValue' | 'onValueChange' | 'multiple' | 'orientation' | 'arrowKeys'

type AccordionProps<Value extends RevealKey> = Omit<PartProps<'div', { disabled: boolean }>, GroupOption> &
  Pick<UseRevealGroupOptions<Value>, GroupOption> &
  ClosedContentProps & { disabled?: boolean; loopFocus?: boolean }

export function Accordion<Value extends RevealKey = string>({
  value,
  defaultValue,
  onValueChange,
  multiple,
  disabled = false,
  orientation,
  arrowKeys,
  loopFocus: loop,
  keepMounted,
  hiddenUntilFound,
  ...props
}: AccordionProps<Value>) {
  const options = { value, defaultValue, onValueChange, multiple, disabled, orientation, arrowKeys, loop }
  const { store, getRootProps } = useRevealGroup(options)
  // A context cannot be generic.
  const group = store as unknown as RevealGroupStore
  const context = useMemo(() => ({ group, keepMounted, hiddenUntilFound }), [group, keepMounted, hiddenUntilFound])
  const className = 'flex w-full flex-col'
  return (
    <AccordionContext.Provider value={context}>
      {renderPart({ tag: 'div', slot: 'accordion', state: { disabled }, className, getProps: getRootProps }, props)}
    </AccordionContext.Provider>
  )
}

type AccordionItemProps = PartProps<'div'> &
  Pick<UseRevealOptions, 'value' | 'disabled' | 'onOpenChange' | 'onBeforeChange'>

export function AccordionItem({ value, disabled, onOpenChange, onBeforeChange, ...props }: AccordionItemProps) {
  const accordion = useContext(AccordionContext)
  if (!accordion) throw new Error('Render <AccordionItem> inside an <Accordion>.')
  const [isFindable, setFindable] = useState<boolean>()
  const reveal = useReveal({
    group: accordion.group,
    value,
    disabled,
    onOpenChange,
    onBeforeChange,
    animate: slide(),
    plugins: [keepInPlace(), (isFindable ?? accordion.hiddenUntilFound) && findable()],
  })
  const state = { open: reveal.isOpen, disabled: reveal.disabled }
  return (
    <ItemContext.Provider value={{ reveal, setFindable }}>
      {renderPart(
        { tag: 'div', slot: 'accordion-item', state, className: 'not-last:border-b', getProps: reveal.getRootProps },
        { ...stateAttributes(state.open), ...props },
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
  const { reveal, state } = useItem()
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
    <h3 className="flex">
      {renderPart(
        { tag: 'button', slot: 'accordion-trigger', state, className: TRIGGER, getProps: reveal.getTriggerProps },
        { ...triggerAttributes(state.open), ...props, children },
      )}
    </h3>
  )
}

export function AccordionContent({ keepMounted, hiddenUntilFound, ...props }: PartProps<'div'> & ClosedContentProps) {
  const accordion = useContext(AccordionContext)
  const { reveal, state, setFindable } = useItem()
  useLayoutEffect(() => setFindable(hiddenUntilFound), [setFindable, hiddenUntilFound])
  const staysMounted = hiddenUntilFound || (keepMounted ?? accordion?.keepMounted)
  if (!reveal.isMounted && !staysMounted) return null
  return renderPart(
    { tag: 'div', slot: 'accordion-content', state, className: 'pb-3 text-sm', getProps: reveal.getContentProps },
    { ...stateAttributes(state.open), ...props },
  )
}
