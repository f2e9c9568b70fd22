import type { StoryObj } from '@storybook/react-vite'
import type { ComponentType } from 'react'

const sources = import.meta.glob<string>('../*/*.tsx', { query: '?raw', import: 'default', eager: true })

/** A story that renders `Example`, and shows the whole file that it is in as its source. */
export function story<Args extends object>(Example: ComponentType<Args>, file: string, args?: Args): StoryObj<Args> {
  const code = sources[`../${file}.tsx`]
  if (!code) throw new Error(`There is no stories/${file}.tsx.`)
  return {
    render: (props) => <Example {...props} />,
    args,
    parameters: { docs: { source: { code, language: 'tsx' } } },
  }
}

/** The props table for an exported type, which Storybook's build reads from the source. */
export const propsOf = (type: string) => globalThis.REVEAL_PROPS?.[type] ?? {}
