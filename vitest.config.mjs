import { fileURLToPath } from 'node:url'
import { transformAsync } from '@babel/core'
import { playwright } from '@vitest/browser-playwright'

import { defineConfig } from 'vitest/config'
import { commands } from './__tests__/support/commands.mjs'
import { firefox, webkit } from './__tests__/support/driver-provider.mjs'
import { builtAliases, sourceAliases } from './scripts/aliases.mjs'
import { engines, programs } from './scripts/browsers.mjs'

const react18 = ['react', 'react-dom', '@testing-library/react', 'use-sync-external-store'].map((name) => ({
  find: new RegExp(`^${name}(?=/|$)`),
  replacement: fileURLToPath(new URL(`__tests__/react18/node_modules/${name}`, import.meta.url)),
}))

const shadcnUtils = {
  find: '@/lib/utils',
  replacement: fileURLToPath(new URL('__tests__/support/class-names.js', import.meta.url)),
}

const providers = {
  chromium: () => ({
    provider: playwright({
      launchOptions: { executablePath: programs.chromium, ignoreDefaultArgs: ['--hide-scrollbars'] },
      contextOptions: { viewport: { width: 1200, height: 900 } },
    }),
    instances: [{ browser: 'chromium' }],
  }),
  firefox: () => ({ provider: firefox(), instances: [{ browser: 'firefox' }] }),
  webkit: () => ({ provider: webkit(), instances: [{ browser: 'safari' }], headless: false }),
}

const BROWSER_TESTS = '__tests__/*/*.browser.test.*'
const BROWSER_DEPENDENCIES = [
  '@base-ui/react/accordion',
  '@base-ui/react/combobox',
  '@base-ui/react/popover',
  '@base-ui/react/select',
  '@base-ui/react/switch',
  '@hookform/resolvers/zod',
  '@radix-ui/react-alert-dialog',
  '@storybook/react-vite',
  '@tanstack/react-form',
  '@tanstack/react-query',
  '@tanstack/react-router',
  '@tanstack/react-virtual',
  '@testing-library/dom',
  '@testing-library/user-event',
  'axe-core',
  'fast-check',
  'motion',
  'motion/react',
  'react',
  'react-day-picker',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-hook-form',
  'react-router',
  'react/jsx-dev-runtime',
  'use-sync-external-store/with-selector',
  'valibot',
  'zod',
]
const PACKAGE_TESTS = '__tests__/package/*.test.*'
const BUILD = '__tests__/support/build.mjs'
/** A limit is only there to end a test that hangs. A busy machine takes many times as long as an idle one. */
const PATIENCE_MS = process.env.VITE_FULL_MATRIX ? 1_200_000 : 120_000
const setupFiles = ['__tests__/support/quiet-console.js']

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: (code, filename) =>
    filename.endsWith('.compiled.jsx')
      ? transformAsync(code, {
          filename,
          parserOpts: { plugins: ['jsx'] },
          plugins: [['react-compiler', { panicThreshold: 'all_errors' }]],
        })
      : null,
}

const inNode = (name, test, aliases = []) => ({
  plugins: [reactCompiler],
  resolve: { alias: [...aliases, ...sourceAliases] },
  test: { name, ...test },
})

const inHappyDom = (name, aliases, exclude = [], options = {}) =>
  inNode(
    name,
    {
      environment: 'happy-dom',
      globals: true,
      setupFiles,
      testTimeout: PATIENCE_MS,
      include: ['__tests__/*/*.test.*'],
      exclude: [BROWSER_TESTS, PACKAGE_TESTS, ...exclude],
      ...options,
    },
    aliases,
  )

function inBrowser(name, engine, aliases = [], exclude = [], options = {}) {
  if (!engines[engine].isInstalled) return []
  const { instances, ...browser } = providers[engine]()
  return {
    // The peers have a package of their own, and must share one React, and one Base UI with the stories.
    resolve: { alias: [...aliases, ...sourceAliases, shadcnUtils], dedupe: ['react', 'react-dom', '@base-ui/react'] },
    cacheDir: `node_modules/.vite/${name}`,
    // Named ahead, or finding one late would reload the page in the middle of a test.
    optimizeDeps: { include: BROWSER_DEPENDENCIES, entries: name === 'chromium-long' ? ['__tests__/peers/*.jsx'] : [] },
    test: {
      include: [BROWSER_TESTS],
      exclude,
      fileParallelism: false,
      ...options,
      setupFiles,
      globals: true,
      testTimeout: PATIENCE_MS,
      expect: { poll: { timeout: 10_000 } },
      // support/browser.jsx narrows this to the tests that sample frames.
      retry: process.env.CI ? 2 : 0,
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        viewport: { width: 900, height: 600 },
        commands,
        instances: instances.map((instance) => ({ ...instance, name })),
        ...browser,
      },
    },
  }
}

const isFullMatrix = !!process.env.VITE_FULL_MATRIX
const filesOf = (...names) => names.map((it) => `__tests__/${it}.browser.test.*`)
const browserTests = (...names) => (isFullMatrix ? {} : { include: filesOf(...names) })
const onBuild = { globalSetup: BUILD }

/** Scrolling, phases, focus, fields and closed content are where the engines differ. */
const ENGINE_TESTS = browserTests(
  'scroll/{keep-in-place,use-reveal-scroll}',
  'panel/{phases,focus,focus-waits,far-sibling}',
  'editor/{fields,held,plain-rules,typed-fields}',
  'plugins/{closed-content,findable}',
)
const REACT_TESTS = browserTests('hooks/concurrent', 'panel/{phases,focus}', 'editor/{fields,held,plain-rules}')

/** Other libraries, the stories, and thousands of panels. */
const LONG_TESTS = filesOf('{peers,stories}/*', 'panel/{crowd,growth,missing-features,stress}', 'editor/scale')
/** These sample frames, and so need the processor to themselves. */
const FRAME_TESTS = filesOf(
  '{motion,plugins,radix,scroll}/*',
  'hooks/concurrent',
  'panel/{far-sibling,focus-waits,hosts,phases}',
)

const projects = [
  inHappyDom('happy-dom', [], [], { maxWorkers: '100%' }),
  inBrowser('chromium', 'chromium', [], [...LONG_TESTS, ...FRAME_TESTS], { fileParallelism: true, maxWorkers: '100%' }),
  inBrowser('chromium-frames', 'chromium', [], [], { include: FRAME_TESTS }),
  inHappyDom('happy-dom-react18', react18, ['**/compiler.test.*', ...(isFullMatrix ? [] : ['**/*model.test.*'])]),
  isFullMatrix ? inHappyDom('dist', builtAliases, [], onBuild) : [],
  inNode('package', {
    include: [PACKAGE_TESTS],
    globals: true,
    testTimeout: PATIENCE_MS,
    hookTimeout: PATIENCE_MS,
    ...onBuild,
  }),
  // Coverage is counted in the source.
  isFullMatrix || process.env.FROM_SOURCE
    ? inBrowser('chromium-long', 'chromium', [], [], { include: LONG_TESTS })
    : inBrowser('chromium-long', 'chromium', builtAliases, [], { ...onBuild, include: LONG_TESTS }),
  inBrowser('chromium-react18', 'chromium', react18, ['__tests__/{stories,scroll,motion,peers}/**'], REACT_TESTS),
  inBrowser('firefox', 'firefox', builtAliases, [], { ...onBuild, ...ENGINE_TESTS }),
  inBrowser('webkit', 'webkit', [], [], ENGINE_TESTS),
].flat()

export default defineConfig({
  test: {
    // One after another, since frame-by-frame tests need the processor to themselves.
    projects: projects.map((it, groupOrder) => ({ ...it, test: { ...it.test, sequence: { groupOrder } } })),
    // Unlike V8's counters, Istanbul's work in every engine, so one run serves.
    coverage: { provider: 'istanbul', include: ['src/**/*.{ts,tsx}'], reporter: ['text-summary', 'lcov'] },
  },
})
