// No 'use client' here: on a server these leave a mark in their props, which is all that the
// client can tell a Server Component's children by.
import { Children, cloneElement, type ElementType, Fragment, forwardRef, isValidElement, type ReactNode } from 'react'
import type { Props } from '../panel/model'
import { BottomSection, type RevealPartProps, TopSection } from './parts'
import type { Polymorphic, PolymorphicProps } from './slot'

/** The props of `RevealPanelTop`. */
export type RevealPanelTopProps<As extends ElementType = 'div'> = PolymorphicProps<As, RevealPartProps>

/** The props of `RevealPanelBottom`. */
export type RevealPanelBottomProps<As extends ElementType = 'div'> = PolymorphicProps<As, RevealPartProps>

/** The part of a panel that stays above the content. */
export const RevealPanelTop = /* @__PURE__ */ forwardRef(function RevealPanelTop(props: object, ref) {
  return <TopSection {...props} ref={ref} data-split-top="" />
}) as unknown as Polymorphic<'div', RevealPartProps>

/** The part of a panel that stays below the content. */
export const RevealPanelBottom = /* @__PURE__ */ forwardRef(function RevealPanelBottom(props: object, ref) {
  return <BottomSection {...props} ref={ref} data-split-bottom="" />
}) as unknown as Polymorphic<'div', RevealPartProps>

/** Opens up fragments, and keeps the keys of their children apart. */
function flatten(children: ReactNode, prefix = '', all: ReactNode[] = []) {
  for (const child of Children.toArray(children)) {
    if (!isValidElement<Props>(child)) all.push(child)
    else if (child.type === Fragment) flatten(child.props.children as ReactNode, prefix + child.key, all)
    else all.push(prefix ? cloneElement(child, { key: prefix + child.key }) : child)
  }
  return all
}

const isSection = (child: ReactNode, type: unknown, mark: string) =>
  isValidElement<Props>(child) && (child.type === type || (child.props[mark] ?? false) !== false)

const isTop = (child: ReactNode) => isSection(child, RevealPanelTop, 'data-split-top')
const isBottom = (child: ReactNode) => isSection(child, RevealPanelBottom, 'data-split-bottom')

/** One keyed list, so that a child that crosses from one side to the other keeps its state. */
export function placeContent(children: ReactNode, content: ReactNode, autoSplit: boolean | undefined) {
  const all = flatten(children)
  if (!content && !autoSplit && !all.some(isBottom)) return all
  const isHalved = autoSplit && !all.some((child) => isTop(child) || isBottom(child))
  const isBelow = (child: ReactNode, i: number) => (isHalved ? i >= all.length / 2 : isBottom(child))
  return all.filter((child, i) => !isBelow(child, i)).concat(content, all.filter(isBelow))
}
