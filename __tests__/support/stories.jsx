import { composeStories, setProjectAnnotations } from '@storybook/react-vite'
import { within } from '@testing-library/dom'
import axe from 'axe-core'
import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import preview from '../../.storybook/preview'
import { mount, settled, until } from './browser'

setProjectAnnotations(preview)

const files = import.meta.glob('../../stories/*.stories.tsx', { eager: true })

/** Every story by its name, with the decorators that Storybook gives it. */
export const stories = Object.assign({}, ...Object.values(files).map((file) => composeStories(file)))

export const screen = within(document.body)
export const active = () => document.activeElement

/** Waits for the story's data too: rows that arrive during a click can make its locator match them as well. */
export async function show(name) {
  const Story = stories[name]
  const shown = mount(<Story />)
  await until(() => !document.querySelector('.loading'))
  await settled()
  return shown
}

export const button = (name) => screen.getByRole('button', { name })
export const isExpanded = (name) => button(name).ariaExpanded === 'true'

function isCovered(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return !element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
}

export async function click(target) {
  const element = typeof target === 'string' ? button(target) : target
  // WebDriver leaves what it scrolls to under a sticky bar.
  if (isCovered(element)) element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
  await userEvent.click(element)
  await settled()
}

export async function keys(...sequence) {
  for (const text of sequence) {
    await userEvent.keyboard(text)
    await settled()
  }
}

/** Types over what the field with this label holds. */
export async function fill(label, ...sequence) {
  const field = screen.getByLabelText(label)
  field.focus()
  field.select()
  await keys(...sequence)
}

export async function expectAlert(text) {
  await until(() => screen.queryByRole('alert')?.textContent.includes(text))
  await settled()
  expect(screen.getByRole('alert').checkVisibility()).toBe(true)
}

/** The field is marked invalid, and described by a message that can be seen. */
export async function expectFieldError(label, text) {
  const field = screen.getByLabelText(label)
  await until(() => field.ariaInvalid === 'true')
  const message = document.getElementById(field.getAttribute('aria-describedby'))
  expect([message.textContent, message.checkVisibility()]).toEqual([expect.stringContaining(text), true])
}

export async function expectAccessible() {
  const { violations } = await axe.run(document.body)
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([])
}
