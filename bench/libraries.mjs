const OUR_HOOKS = "export { useReveal, useRevealGroup } from 'reveal-hooks'"

/**
 * `imports` is what an app takes from the library, and is what its size is measured by.
 * `props` and `animated` are source text for the list's props; `css` is how the library's manual animates height.
 */
export const libraries = [
  { name: 'Floor', file: 'floor' },
  { name: 'reveal-hooks, hooks', file: 'hooks', imports: OUR_HOOKS, animated: '{ animate: slide() }' },
  {
    name: "reveal-hooks, hooks with animate: 'css'",
    file: 'hooks',
    imports: OUR_HOOKS,
    props: "{ animate: 'css' }",
    animated: '{}',
    css: '[data-part=content] { height: var(--reveal-content-height); overflow: hidden; transition: height 250ms } [data-part=content][data-state=closed] { height: 0 }',
  },
  {
    name: 'reveal-hooks, components',
    file: 'components',
    imports: "export { RevealGroup, RevealPanel, RevealTrigger } from 'reveal-hooks'",
    animated: '{ animate: slide() }',
  },
  {
    name: 'react-collapsed',
    package: 'react-collapsed',
    file: 'react-collapsed',
    imports: "export { useCollapse } from 'react-collapsed'",
    animated: '{ animate: true }',
  },
  {
    name: 'Zag',
    package: '@zag-js/accordion',
    file: 'zag',
    imports:
      "export { connect, machine } from '@zag-js/accordion'; export { normalizeProps, useMachine } from '@zag-js/react'",
  },
  {
    name: 'Radix',
    package: '@radix-ui/react-accordion',
    file: 'radix',
    imports: "export { Content, Header, Item, Root, Trigger } from '@radix-ui/react-accordion'",
    animated: '{}',
    css: '.radix { overflow: hidden; animation: up 250ms } .radix[data-state=open] { animation-name: down } @keyframes down { from { height: 0 } to { height: var(--radix-accordion-content-height) } } @keyframes up { from { height: var(--radix-accordion-content-height) } to { height: 0 } }',
  },
  {
    name: 'Base UI',
    package: '@base-ui/react',
    file: 'base-ui',
    imports: "export { Accordion } from '@base-ui/react/accordion'",
    animated: '{}',
    css: '.base-ui { height: var(--accordion-panel-height); overflow: hidden; transition: height 250ms } .base-ui[data-starting-style], .base-ui[data-ending-style] { height: 0 }',
  },
  {
    name: 'Ariakit',
    package: '@ariakit/react',
    file: 'ariakit',
    imports: "export { Disclosure, DisclosureContent, useDisclosureStore } from '@ariakit/react'",
    animated: '{}',
    css: '.ariakit { display: grid; grid-template-rows: 0fr; transition: grid-template-rows 250ms } .ariakit[data-enter] { grid-template-rows: 1fr } .ariakit > p { overflow: hidden; margin: 0 }',
  },
  {
    name: 'React Aria Components',
    package: 'react-aria-components',
    file: 'react-aria',
    imports: "export { Button, Disclosure, DisclosureGroup, DisclosurePanel, Heading } from 'react-aria-components'",
    animated: '{}',
    css: '.react-aria { height: var(--disclosure-panel-height); overflow: clip; transition: height 250ms }',
  },
]
