import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Bundles `contents` for production, against the built package. */
export async function bundle(contents, { resolveDir = root, alias, ...options } = {}) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir, loader: 'jsx' },
    absWorkingDir: root,
    alias: { 'reveal-hooks': './dist/esm/index.js', 'reveal-hooks/radix': './dist/esm/radix/index.js', ...alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    jsx: 'automatic',
    format: 'esm',
    logLevel: 'error',
    ...options,
  })
  return { code: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs }
}

const lazyChunksLeftOut = {
  name: 'lazy-chunks-left-out',
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
}

/** What an import costs an app: minified and gzipped, without React or lazy chunks. */
export async function measureSize(contents, resolveDir) {
  const { code, inputs } = await bundle(contents, {
    resolveDir,
    external: ['react', 'react-dom'],
    plugins: [lazyChunksLeftOut],
  })
  const modules = Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput)
  return {
    bytes: gzipSync(code, { level: 9 }).length,
    code,
    modules: Object.fromEntries(modules.map(([path, it]) => [path, it.bytesInOutput])),
  }
}
