import type { Preview } from '@storybook/react-vite'
import { Stage } from '../stories/support/stage'
import 'reveal-hooks/styles.css'
import '../stories/demos/demos.css'
import '../stories/support/stories.css'

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [
    (Story, { globals }) => (
      <Stage theme={globals.theme}>
        <Story />
      </Stage>
    ),
  ],
  globalTypes: {
    theme: { description: 'Colour scheme', toolbar: { icon: 'mirror', items: ['light', 'dark'], dynamicTitle: true } },
  },
  initialGlobals: { theme: 'light' },
  parameters: {
    layout: 'fullscreen',
    // In frames of their own, since stories scroll the page, use the address and share ids.
    docs: { codePanel: true, story: { inline: false, height: '520px' } },
    options: { storySort: { order: ['Demos', 'Panel', 'Scrolling', 'Accordions', 'Nothing lost', 'Scale'] } },
  },
}

export default preview
