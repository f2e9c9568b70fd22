import { type ComponentProps, type CSSProperties, cloneElement, createElement, type ReactElement } from 'react'
import { cn } from '@/lib/utils'

export interface PartState {
  open: boolean
  disabled: boolean
}

type Tag = 'div' | 'button'
type Props = Record<string, unknown>

/** An element's props, as Base UI extends them. */
export type PartProps<Name extends Tag, State = PartState> = Omit<ComponentProps<Name>, 'className' | 'style'> & {
  /** An element to render in place of the default one, or a function that returns it. */
  render?: ReactElement | ((props: ComponentProps<Name>, state: State) => ReactElement)
  className?: string | ((state: State) => string | undefined)
  style?: CSSProperties | ((state: State) => CSSProperties | undefined)
}

interface Part<Name extends Tag, State> {
  tag: Name
  slot: string
  state: State
  className?: string
  /** One of the prop getters that the hooks return. */
  getProps: (props: Props) => Props
}

function setRef(ref: unknown, node: unknown) {
  if (typeof ref === 'function') ref(node)
  else Object.assign(ref as object, { current: node })
}

function mergeProp(name: string, part: unknown, element: unknown) {
  if (!part || !element) return element ?? part
  if (name === 'className') return cn(part, element)
  if (name === 'style') return { ...part, ...element }
  if (name === 'ref') {
    return (node: unknown) => {
      setRef(part, node)
      setRef(element, node)
    }
  }
  if (typeof part !== 'function' || typeof element !== 'function') return element
  return (event: unknown) => {
    element(event)
    part(event)
  }
}

export function renderPart<Name extends Tag, State>(part: Part<Name, State>, given: PartProps<Name, State>) {
  const { render, className, style, ...rest } = given
  const props: Props = {
    'data-slot': part.slot,
    ...rest,
    className: cn(part.className, typeof className === 'function' ? className(part.state) : className),
    style: typeof style === 'function' ? style(part.state) : style,
  }
  if (!render) return createElement(part.tag, part.getProps(props))
  if (typeof render === 'function') return render(part.getProps(props) as ComponentProps<Name>, part.state)
  for (const [name, value] of Object.entries(render.props as Props)) props[name] = mergeProp(name, props[name], value)
  return cloneElement(render, part.getProps(props))
}

/** Base UI's attributes, which classes such as `data-open:` and `group-data-panel-open:` look for. */
export const stateAttributes = (isOpen: boolean) => (isOpen ? { 'data-open': '' } : { 'data-closed': '' })
export const triggerAttributes = (isOpen: boolean) => (isOpen ? { 'data-panel-open': '' } : {})
