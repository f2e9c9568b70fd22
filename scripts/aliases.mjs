import { fileURLToPath } from 'node:url'

const aliases = (paths) =>
  Object.entries(paths).map(([entry, path]) => ({
    find: new RegExp(`^reveal-hooks${entry}$`),
    replacement: fileURLToPath(new URL(`../${path}`, import.meta.url)),
  }))

/** Lets tests and stories import the package by its name, as its users do. */
export const sourceAliases = aliases({
  '': 'src/index.ts',
  '/motion': 'src/motion/index.ts',
  '/radix': 'src/radix/index.ts',
  '/react-hook-form': 'src/react-hook-form/index.ts',
  '/styles.css': 'src/styles.css',
})

export const builtAliases = aliases({
  '': 'dist/esm/index.js',
  '/motion': 'dist/esm/motion/index.js',
  '/radix': 'dist/esm/radix/index.js',
  '/react-hook-form': 'dist/esm/react-hook-form/index.js',
})
