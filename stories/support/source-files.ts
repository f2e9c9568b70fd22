const sources = import.meta.glob<string>('../*/*.{ts,tsx,css}', { query: '?raw', import: 'default', eager: true })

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

const find = (path: string) => sources[`../${path}`] ?? sources[path.replace('support/', './')]

function read(path: string) {
  const code = find(path)
  if (!code) throw new Error(`There is no stories/${path}.`)
  return code
}

function resolve(name: string, from: string) {
  const path = new URL(name, `file:///${from}`).pathname.slice(1)
  return [`${path}.tsx`, `${path}.ts`].find(find) ?? path
}

export function sourceOf(entry: string): ExampleSource {
  const paths = new Set([`${entry}.tsx`])
  const packages = new Set<string>()
  for (const path of paths) {
    for (const [, name] of read(path).matchAll(/^(?:import|import .* from|\} from) '(.+)'$/gm)) {
      if (name.startsWith('.')) paths.add(resolve(name, path))
      else packages.add(name.split('/', name.startsWith('@') ? 2 : 1).join('/'))
    }
  }
  paths.add('demos/demos.css')
  if (!/^(demos|contacts)\//.test(entry)) paths.add('support/layouts.css')
  return {
    component: [...read(`${entry}.tsx`).matchAll(/^export (?:function|const) (\w+)/gm)].at(-1)[1],
    files: [...paths].map((path) => ({ path, code: read(path) })),
    packages: [...packages].filter((it) => !['react', 'react-dom', 'reveal-hooks'].includes(it)),
  }
}
