import type { Preview } from '@storybook/react-vite'
import 'reveal-hooks/styles.css'
import '../stories/demos/demos.css'
import '../stories/support/layouts.css'
import { Stage } from '../stories/support/stage'

const preview: Preview = {
  decorators: [
    (Story, { globals, name, parameters }) => (
      <Stage theme={globals.theme} title={name} shows={parameters.shows} tryThis={parameters.tryThis}>
        <Story />
      </Stage>
    ),
  ],
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System theme' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'system' },
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    options: {
      storySort: { order: ['Welcome', 'Demos', 'Nothing lost', 'Panel', 'Accordions', 'Scrolling', 'Scale', 'Manual'] },
    },
  },
}

export default preview
