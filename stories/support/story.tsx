import type { StoryObj } from '@storybook/react-vite'
import type { ComponentType } from 'react'
import { sourceOf } from './source-files'

interface Details<Args> {
  /** The example's file in `stories`, whose last export is the example. */
  file: string
  shows: string
  tryThis: string
  args?: Args
  /** The exported type whose comments describe the args. */
  describedBy?: string
  /** Controls for the args that need more than a checkbox or a text field. */
  controls?: Record<string, object>
}

export const range = (min: number, max: number) => ({ control: { type: 'range', min, max } })
export const choice = (...options: unknown[]) => ({ control: 'inline-radio', options })

/** A story with its introduction, its source, and a control for each arg. */
export function story<Args extends object>(Example: ComponentType<Args>, details: Details<Args>): StoryObj<Args> {
  const { file, shows, tryThis, args, describedBy, controls } = details
  // Storybook's build reads these from the library's source.
  const described = globalThis.REVEAL_PROPS?.[describedBy]
  const argTypes = Object.entries(args ?? {}).map(([name, value]) => [
    name,
    { ...described?.[name], control: typeof value === 'boolean' ? 'boolean' : 'text', ...controls?.[name] },
  ])
  return {
    render: (props) => <Example {...props} />,
    args,
    argTypes: Object.fromEntries(argTypes),
    parameters: { shows, tryThis, example: sourceOf(file), controls: { disable: !args, expanded: true } },
  }
}
