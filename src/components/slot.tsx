import {
  Children,
  type ComponentPropsWithRef,
  cloneElement,
  createElement,
  type ElementType,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  version,
} from 'react'
import { mergeProps } from '../hooks/merge-props'
import type { Props } from '../panel/model'
import { warn } from '../store/warn'

/** How a part chooses its element. */
export type SlotProps<As extends ElementType = ElementType> = {
  /** The element or component to render. */
  as?: As
  /** Renders the one child in place of an element of its own, with the part's props merged in. */
  asChild?: boolean
}

/** A part's own props, and those of the element that it renders. */
export type PolymorphicProps<As extends ElementType, Own> = Own &
  SlotProps<As> &
  Omit<ComponentPropsWithRef<As>, keyof Own | keyof SlotProps>

/** A component whose props follow its `as`. */
export type Polymorphic<Default extends ElementType, Own> = <As extends ElementType = Default>(
  props: PolymorphicProps<As, Own>,
) => ReactElement | null

export function onlyChild(name: string, children: ReactNode) {
  // `toArray` also unwraps the lazy references that a Server Component's children arrive as.
  const [child, ...others] = isValidElement(children) ? [children] : Children.toArray(children)
  if (!others.length && isValidElement<Props>(child) && child.type !== Fragment) return child
  throw new Error(
    `reveal-hooks: <${name} asChild> needs exactly one element as its child, and not text or a fragment. Wrap the children in one element, or remove asChild.`,
  )
}

/** React 19 moved an element's ref into its props, and each version warns at the other's place. */
const refOf = (element: ReactElement<Props>) =>
  version.startsWith('18') ? (element as { ref?: unknown }).ref : element.props.ref

/**
 * Renders a part's element. `spread` receives the caller's props, the child's among them, so that
 * their handlers run first. `arrange` may replace what goes inside.
 */
export function renderSlot(
  name: string,
  fallback: ElementType,
  { as = fallback, asChild, children, ...props }: SlotProps & Props,
  spread: (props: Props) => object,
  arrange?: (children: ReactNode) => ReactNode,
): ReactElement {
  const child = asChild ? onlyChild(name, children as ReactNode) : undefined
  const inner = (child ? child.props.children : children) as ReactNode
  const merged = spread(child ? mergeProps(props, { ...child.props, ref: refOf(child) }) : props) as Props
  merged.children = arrange ? arrange(inner) : inner
  const type = child?.type ?? as
  const part = merged['data-part']
  const isButton = part === 'save' || (part && merged.type === 'button')
  if (isButton && typeof type === 'string' && type !== 'button' && type !== 'input') {
    // The hook would mend these after the commit. Knowing the element, the server can do it too.
    Object.assign(merged, {
      type: undefined,
      disabled: undefined,
      role: merged.role ?? 'button',
    })
  }
  return child ? cloneElement(child, merged) : createElement(as, merged)
}

/** For a component that has no element unless it is asked for one. */
export function renderOptionalSlot(
  name: string,
  props: SlotProps & Props,
  spread: (props: Props) => object,
  store: object,
) {
  if (props.as || props.asChild) return renderSlot(name, 'div', props, spread)
  if (process.env.NODE_ENV !== 'production') {
    const lost = Object.keys(props).find((key) => props[key] != null && !['children', 'id', 'asChild'].includes(key))
    if (lost) warn(store, `<${name}> has no element to put \`${lost}\` on. Give it \`as="div"\`, or \`asChild\`.`)
  }
  return props.children as ReactNode
}
