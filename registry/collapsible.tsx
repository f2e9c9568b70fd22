'use client'
import { createContext, useContext, useLayoutEffect, useState } from 'react'
import {
  findable,
  keepInPlace,
  type RevealChangeDetails,
  slide,
  type UseRevealOptions,
  type UseRevealResult,
  useReveal,
} from 'reveal-hooks'
import {
  type BaseDetails,
  inBaseTerms,
  type PartProps,
  renderPart,
  stateAttributes,
  triggerAttributes,
} from './render-part'

const CollapsibleContext = createContext<{ reveal: UseRevealResult; setFindable: (is: boolean) => void } | null>(null)

function useCollapsible() {
  const collapsible = useContext(CollapsibleContext)
  if (!collapsible) throw new Error('Render <CollapsibleTrigger> and <CollapsibleContent> inside a <Collapsible>.')
  const { reveal } = collapsible
  return { ...collapsible, state: { open: reveal.isOpen, disabled: reveal.disabled } }
}

type CollapsibleProps = PartProps<'div'> &
  Pick<UseRevealOptions, 'open' | 'defaultOpen' | 'onBeforeChange' | 'disabled'> & {
    onOpenChange?: (open: boolean, details: BaseDetails<RevealChangeDetails>) => void
  }

export function Collapsible({ open, defaultOpen, onOpenChange, onBeforeChange, disabled, ...props }: CollapsibleProps) {
  const [isFindable, setFindable] = useState(false)
  const reveal = useReveal({
    open,
    defaultOpen,
    onOpenChange: (next, details) => onOpenChange?.(next, inBaseTerms(details)),
    onBeforeChange,
    disabled,
    animate: slide(),
    plugins: [keepInPlace(), isFindable && findable()],
  })
  const state = { open: reveal.isOpen, disabled: reveal.disabled }
  return (
    <CollapsibleContext.Provider value={{ reveal, setFindable }}>
      {renderPart(
        { tag: 'div', slot: 'collapsible', state, getProps: reveal.getRootProps },
        { ...stateAttributes(state.open), ...props },
      )}
    </CollapsibleContext.Provider>
  )
}

/** `nativeButton` is accepted and not needed: the hook sees for itself whether the element is a button. */
export function CollapsibleTrigger({ nativeButton: _, ...props }: PartProps<'button'> & { nativeButton?: boolean }) {
  const { reveal, state } = useCollapsible()
  return renderPart(
    { tag: 'button', slot: 'collapsible-trigger', state, getProps: reveal.getTriggerProps },
    { ...triggerAttributes(state.open), ...props },
  )
}

type CollapsibleContentProps = PartProps<'div'> & { keepMounted?: boolean; hiddenUntilFound?: boolean }

export function CollapsibleContent({ keepMounted, hiddenUntilFound = false, ...props }: CollapsibleContentProps) {
  const { reveal, state, setFindable } = useCollapsible()
  useLayoutEffect(() => setFindable(hiddenUntilFound), [setFindable, hiddenUntilFound])
  if (!reveal.isMounted && !keepMounted && !hiddenUntilFound) return null
  return renderPart(
    { tag: 'div', slot: 'collapsible-content', state, getProps: reveal.getContentProps },
    { role: 'group', ...stateAttributes(state.open), ...props },
  )
}
