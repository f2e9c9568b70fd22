import { composeStories, setProjectAnnotations } from '@storybook/react-vite'
import { within } from '@testing-library/dom'
import axe from 'axe-core'
import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import preview from '../../.storybook/preview'
import { settled } from './browser'

setProjectAnnotations(preview)

const files = import.meta.glob('../../stories/*.stories.tsx', { eager: true })

/** Every story by its name, with the decorators that Storybook gives it. */
export const stories = Object.assign({}, ...Object.values(files).map((file) => composeStories(file)))

export const screen = within(document.body)
export const button = (name) => screen.getByRole('button', { name })
export const isExpanded = (name) => button(name).ariaExpanded === 'true'

export async function click(target) {
  await userEvent.click(typeof target === 'string' ? button(target) : target)
  await settled()
}

export async function keys(...sequence) {
  for (const text of sequence) {
    await userEvent.keyboard(text)
    await settled()
  }
}

export async function expectAccessible() {
  // A story is a part of a page, so it need not have the page's `h1`.
  const { violations } = await axe.run(document.body, { rules: { 'page-has-heading-one': { enabled: false } } })
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([])
}
