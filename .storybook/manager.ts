import { createElement } from 'react'
import { NAVIGATE_URL } from 'storybook/internal/core-events'
import { addons, types } from 'storybook/manager-api'
import { create } from 'storybook/theming'
import { CodePanel } from './code-panel'

const isDark = matchMedia('(prefers-color-scheme: dark)').matches

addons.setConfig({
  theme: create({ base: isDark ? 'dark' : 'light', brandTitle: 'reveal-hooks', brandUrl: './', brandTarget: '_self' }),
  selectedPanel: 'reveal-hooks/code',
  layoutCustomisations: {
    // The front page and the manual have no code, and nothing to control.
    showPanel: ({ storyId }, isShown) => isShown && !/^(welcome|manual)/.test(storyId),
  },
})

addons.register('reveal-hooks', () => {
  // By this event Storybook adds an entry to the history whenever it arrives at an address with a fragment.
  addons.getChannel().removeAllListeners(NAVIGATE_URL)
  addons.add('reveal-hooks/code', {
    type: types.PANEL,
    title: 'Code',
    render: ({ active }) => (active ? createElement(CodePanel) : null),
  })
})
