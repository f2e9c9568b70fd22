import { fileURLToPath } from 'node:url'

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url))

/** Lets tests and stories import the package by its name, as its users do. */
export const sourceAliases = [
  { find: /^reveal-hooks$/, replacement: source('index.ts') },
  { find: /^reveal-hooks\/motion$/, replacement: source('motion/index.ts') },
  { find: /^reveal-hooks\/styles.css$/, replacement: source('styles.css') },
]
