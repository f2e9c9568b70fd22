import type { StorybookConfig } from '@storybook/react-vite'
import { mergeConfig } from 'vite'
import { sourceAliases } from '../scripts/aliases.mjs'
import { describeProps } from '../scripts/public-api.mjs'

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, actions: false, interactions: false, backgrounds: false },
  // Docgen cannot see through polymorphic components, so the props come from the type checker.
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      resolve: { alias: sourceAliases },
      define: { 'globalThis.REVEAL_PROPS': JSON.stringify(describeProps()) },
    }),
}

export default config
