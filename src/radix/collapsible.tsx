'use client'
import { createContext } from 'react'
import { call } from '../store/queue'
import { type ContentProps, definePart, type ElementProps, renderContent, renderElement, useOwner } from './part'
import { type RadixExtras, type RadixPanel, useRadixPanel } from './use-radix-panel'

/** The props of `Collapsible.Root`. */
export type CollapsibleProps = ElementProps<'div'> &
  RadixExtras & {
    /** The initial state, when the library owns it. @default false */
    defaultOpen?: boolean | undefined
    /** The state, when the caller owns it. */
    open?: boolean | undefined
    /** Disables the trigger. @default false */
    disabled?: boolean | undefined
    /** Hears each change or, when controlled, each request. */
    onOpenChange?: { hear(open: boolean): void }['hear'] | undefined
  }

/** The props of `Collapsible.Trigger`. */
export type CollapsibleTriggerProps = ElementProps<'button'>

/** The props of `Collapsible.Content`. */
export type CollapsibleContentProps = ContentProps

const PanelContext = /* @__PURE__ */ createContext<RadixPanel | undefined>(undefined)

/** The element around a trigger and its content. */
export const Collapsible = /* @__PURE__ */ definePart<HTMLDivElement, CollapsibleProps>('Collapsible', (props) => {
  const { open, defaultOpen, disabled, onOpenChange, onBeforeChange, plugins, animate, ...rest } = props
  const panel = useRadixPanel({
    open,
    defaultOpen: open === undefined ? defaultOpen : undefined,
    disabled,
    onOpenChange: (isOpen) => call(onOpenChange, isOpen),
    onBeforeChange,
    plugins,
    animate,
  })
  return (
    <PanelContext.Provider value={panel}>
      {renderElement('Collapsible', 'div', rest, (given) => panel.getRootProps(undefined, given))}
    </PanelContext.Provider>
  )
})

/** The button that toggles the content. */
export const CollapsibleTrigger = /* @__PURE__ */ definePart<HTMLButtonElement, CollapsibleTriggerProps>(
  'CollapsibleTrigger',
  (props) => {
    const panel = useOwner(PanelContext, 'CollapsibleTrigger', 'Collapsible')
    return renderElement('CollapsibleTrigger', 'button', props, (given) => panel.getTriggerProps(undefined, given))
  },
)

/** What is revealed. */
export const CollapsibleContent = /* @__PURE__ */ definePart<HTMLDivElement, CollapsibleContentProps>(
  'CollapsibleContent',
  (props) => renderContent('CollapsibleContent', useOwner(PanelContext, 'CollapsibleContent', 'Collapsible'), props),
)

export { Collapsible as Root, CollapsibleContent as Content, CollapsibleTrigger as Trigger }
