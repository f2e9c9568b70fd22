const OUR_HOOKS = "export { useReveal, useRevealGroup } from 'reveal-hooks'"
const OUR_COMPONENTS = "export { RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'"

export const CARDS =
  'body { font: 16px/1.5 sans-serif } .section { display: flow-root } .card { margin-bottom: 8px; padding: 12px 16px; border: 1px solid #bbb; border-radius: 8px } .card h3 { margin: 0 } .card p { margin: 0; padding-block: 48px }'

/** The line that docs/performance.md advises for long lists. */
export const containment = (selector) => `${selector}:not(:has([aria-expanded="true"])) { contain: layout style }`

const transition = (height, closed) =>
  `.content { height: ${height}; overflow: clip; transition: height 250ms } .content:is(${closed}) { height: 0 }`

// Radix waits for keyframes alone.
const KEYFRAMES =
  '.content { overflow: clip; animation: fold 250ms } .content[data-state=open] { animation-name: unfold } @keyframes unfold { from { height: 0 } to { height: var(--radix-accordion-content-height) } } @keyframes fold { from { height: var(--radix-accordion-content-height) } to { height: 0 } }'

/**
 * `imports` is what an app takes from the library, and is what its size is measured by.
 * `props` is source text for the list's props, and `animatedProps` for those that it needs to animate.
 * `css` is the one height animation in the library's own terms; with none, it is left out of the frame counts.
 */
export const libraries = [
  {
    name: 'Floor',
    file: 'floor',
    animatedProps: '{ isAnimated: true }',
    css: `${transition('auto', '[data-closed]')} .content { interpolate-size: allow-keywords } @starting-style { .content { height: 0 } }`,
  },
  {
    name: 'Our hooks',
    file: 'hooks',
    imports: OUR_HOOKS,
    css: transition('var(--reveal-content-height)', '[data-state=closed]'),
  },
  { name: 'Our RevealPanel', file: 'components', imports: OUR_COMPONENTS, css: '' },
  {
    name: 'Our Radix entry',
    file: 'radix',
    alias: { '@radix-ui/react-accordion': './dist/esm/radix/accordion.js' },
    imports: "export { Accordion } from 'reveal-hooks/radix'",
    css: KEYFRAMES,
  },
  {
    name: 'Our hooks, slide()',
    file: 'hooks',
    imports: `${OUR_HOOKS}; export { slide } from 'reveal-hooks'`,
    props: '{ animate: slide() }',
    css: '',
  },
  { name: 'Our hooks, animate: false', file: 'hooks', imports: OUR_HOOKS, props: '{ animate: false }' },
  { name: 'Our RevealPanel, animate: false', file: 'components', imports: OUR_COMPONENTS, props: '{ animate: false }' },
  {
    name: 'Radix',
    package: '@radix-ui/react-accordion',
    file: 'radix',
    imports: "export { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'",
    css: KEYFRAMES,
  },
  {
    name: 'Base UI',
    package: '@base-ui/react',
    file: 'base-ui',
    imports: "export { Accordion } from '@base-ui/react/accordion'",
    css: transition('var(--accordion-panel-height)', '[data-starting-style], [data-ending-style]'),
  },
  {
    name: 'React Aria Components',
    package: 'react-aria-components',
    file: 'react-aria',
    imports: "export { Button, Disclosure, DisclosureGroup, DisclosurePanel, Heading } from 'react-aria-components'",
    css: transition('var(--disclosure-panel-height)', ''),
  },
  {
    name: 'Ariakit',
    package: '@ariakit/react',
    file: 'ariakit',
    imports: "export { Disclosure, DisclosureContent, useDisclosureStore } from '@ariakit/react'",
    css: `${transition('auto', ':not([data-enter])')} .content { interpolate-size: allow-keywords }`,
  },
  {
    name: 'react-collapsed',
    package: 'react-collapsed',
    file: 'react-collapsed',
    imports: "export { useCollapse } from 'react-collapsed'",
    animatedProps: '{ isAnimated: true }',
    css: '',
  },
  {
    name: 'Zag',
    package: '@zag-js/accordion',
    file: 'zag',
    imports:
      "export { connect, machine } from '@zag-js/accordion'; export { normalizeProps, useMachine } from '@zag-js/react'",
  },
]

export function libraryLike(wanted) {
  const all = [...libraries, ...editors.map((it) => ({ ...it, file: 'editors' }))]
  const library = all.find(({ name }) => new RegExp(wanted, 'i').test(name))
  if (library) return library
  throw new Error(`No list is named like "${wanted}". Try one of: ${all.map(({ name }) => name).join('; ')}.`)
}

/** Lists whose rows each hold an editor, by their export in libraries/editors.jsx. */
export const editors = [
  { name: 'Floor: useState in the row', list: 'StateRows' },
  { name: 'useReveal with no editor', list: 'PanelRows', hasNoField: true },
  { name: 'useRevealEditor with a value', list: 'HookRows' },
  { name: 'RevealForm with plain fields', list: 'FormRows' },
]

/** Each has one form of 200 fields open, among a few cards. */
export const longForms = [
  { name: 'Floor: 200 uncontrolled inputs', list: 'BareRows' },
  { name: 'RevealForm with 200 plain fields', list: 'PlainRows' },
  { name: 'Floor: 200 controlled inputs', list: 'ControlledRows' },
  { name: 'RevealForm with a value of 200 keys, and getFieldProps', list: 'TypedRows' },
  { name: 'RevealForm with a value of 200 keys, and useRevealField', list: 'ValueRows' },
]
