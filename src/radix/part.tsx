import {
  type ComponentPropsWithoutRef,
  type Context,
  type ElementType,
  forwardRef,
  type ReactNode,
  useContext,
} from 'react'
import { renderSlot } from '../components/slot'
import type { Props } from '../panel/model'
import type { RadixPanel } from './use-radix-panel'

/** An element's props, and Radix's way to swap the element. */
export type ElementProps<Tag extends ElementType> = ComponentPropsWithoutRef<Tag> & {
  /** Renders the one child in place of an element of its own, with the part's props merged in. */
  asChild?: boolean | undefined
}

/** The props of either kind of `Content`. */
export type ContentProps = ElementProps<'div'> & {
  /** Keeps closed content mounted and not hidden, for your own CSS or animation library to hide. */
  forceMount?: true | undefined
}

/** `render` may call hooks. Wrappers copy the `displayName`, so it is Radix's. */
export function definePart<Element, Own>(name: string, render: (props: Own & Props) => ReactNode) {
  // biome-ignore lint/correctness/noComponentHookFactories: called only as the module loads
  const Part = forwardRef<Element, Own>((props, ref) => render({ ref, ...(props as Own) }))
  Part.displayName = name
  return Part
}

export const renderElement = (name: string, tag: ElementType, props: Props, spread: (given: Props) => object) =>
  props.asChild && !props.children ? null : renderSlot(name, tag, props, spread)

/** The element stays while the panel is closed, and its children go. */
export const renderContent = (name: string, panel: RadixPanel, { forceMount, ...props }: Props, own?: Props) =>
  renderElement(name, 'div', { ...props, children: (forceMount || panel.isMounted) && props.children }, (given) =>
    panel.getContentProps(own, given, forceMount),
  )

export function useOwner<Value>(context: Context<Value | undefined>, name: string, owner: string) {
  const value = useContext(context)
  if (value) return value
  throw new Error(`reveal-hooks: <${name}> is outside any <${owner}>. Render it in one from 'reveal-hooks/radix'.`)
}
