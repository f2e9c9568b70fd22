import {
  type ComponentProps,
  type CSSProperties,
  cloneElement,
  createElement,
  type ReactElement,
  type SyntheticEvent,
} from 'react'
import { cn } from '@/lib/utils'

export interface PartState {
  open: boolean
  disabled: boolean
}

type Tag = 'div' | 'button'
type Props = Record<string, unknown>

type PartEvent = SyntheticEvent & { preventBaseUIHandler(): void; baseUIHandlerPrevented?: boolean }

type Preventable<Given> = {
  [Name in keyof Given]: Name extends `on${string}`
    ? NonNullable<Given[Name]> extends (event: infer Event) => void
      ? ((event: Event & PartEvent) => void) | undefined
      : Given[Name]
    : Given[Name]
}

/** An element's props, as Base UI extends them. */
export type PartProps<Name extends Tag, State = PartState> = Preventable<
  Omit<ComponentProps<Name>, 'className' | 'style'>
> & {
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

type Handler = (event: PartEvent) => void

const isHandler = (name: string, value: unknown): value is Handler =>
  /^on[A-Z]/.test(name) && typeof value === 'function'

function chain(first: Handler, second?: Handler): Handler {
  return (event) => {
    event.preventBaseUIHandler = () => {
      event.baseUIHandlerPrevented = true
    }
    first(event)
    if (!event.baseUIHandlerPrevented) second?.(event)
  }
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
  return isHandler(name, part) && isHandler(name, element) ? chain(element, part) : element
}

/** The hooks' own handlers give way to `preventDefault()`, and Base UI's do not, so the caller's are joined here. */
function spread({ getProps }: Pick<Part<Tag, unknown>, 'getProps'>, given: Props) {
  const props = getProps(Object.fromEntries(Object.entries(given).filter((prop) => !isHandler(...prop))))
  for (const [name, value] of Object.entries(given)) {
    const own = props[name]
    if (isHandler(name, value)) props[name] = chain(value, isHandler(name, own) ? own : undefined)
  }
  return props
}

export function renderPart<Name extends Tag, State>(
  part: Part<Name, State>,
  given: PartProps<Name, State> & { 'data-orientation'?: string },
) {
  const { render, className, style, ...rest } = given
  const props: Props = {
    'data-slot': part.slot,
    ...rest,
    className: cn(part.className, typeof className === 'function' ? className(part.state) : className),
    style: typeof style === 'function' ? style(part.state) : style,
  }
  if (!render) return createElement(part.tag, spread(part, props))
  if (typeof render === 'function') return render(spread(part, props) as ComponentProps<Name>, part.state)
  for (const [name, value] of Object.entries(render.props as Props)) props[name] = mergeProp(name, props[name], value)
  return cloneElement(render, spread(part, props))
}

/** Base UI's attributes, which classes such as `data-open:` and `group-data-panel-open:` look for. */
export const stateAttributes = (isOpen: boolean) => (isOpen ? { 'data-open': '' } : { 'data-closed': '' })
export const triggerAttributes = (isOpen: boolean) => (isOpen ? { 'data-panel-open': '' } : {})

type Details = { reason: string }

/** Base UI has one reason for a press, and none for anything else. */
export type BaseDetails<Given extends Details> = Omit<Given, 'reason'> & { reason: 'trigger-press' | 'none' }

export const inBaseTerms = <Given extends Details>(details: Given): BaseDetails<Given> => ({
  ...details,
  reason: details.reason === 'trigger' ? 'trigger-press' : 'none',
})
