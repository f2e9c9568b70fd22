const sources = import.meta.glob<string>('../*/*.{tsx,css}', { query: '?raw', import: 'default', eager: true })

export interface SourceFile {
  path: string
  code: string
}

/** All that an empty app needs to run an example. */
export interface ExampleSource {
  component: string
  /** The example's own file first. */
  files: SourceFile[]
  packages: string[]
}

function read(path: string) {
  const code = sources[`../${path}`] ?? sources[path.replace('support/', './')]
  if (!code) throw new Error(`There is no stories/${path}.`)
  return code
}

export function sourceOf(entry: string): ExampleSource {
  const paths = new Set([`${entry}.tsx`])
  const packages = new Set<string>()
  for (const path of paths) {
    for (const [, name] of read(path).matchAll(/^(?:import .*|\}) from '(.+)'$/gm)) {
      if (name.startsWith('.')) paths.add(`${new URL(name, `file:///${path}`).pathname.slice(1)}.tsx`)
      else packages.add(name.split('/', name.startsWith('@') ? 2 : 1).join('/'))
    }
  }
  paths.add('demos/demos.css')
  if (!entry.startsWith('demos/')) paths.add('support/layouts.css')
  return {
    component: [...read(`${entry}.tsx`).matchAll(/^export (?:function|const) (\w+)/gm)].at(-1)[1],
    files: [...paths].map((path) => ({ path, code: read(path) })),
    packages: [...packages].filter((it) => !['react', 'react-dom', 'reveal-hooks'].includes(it)),
  }
}
