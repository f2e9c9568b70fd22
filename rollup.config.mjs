import { readFileSync, rmSync } from 'node:fs'
import { relative } from 'node:path'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'

rmSync('dist', { recursive: true, force: true })

const input = {
  index: 'src/index.ts',
  'motion/index': 'src/motion/index.ts',
  'radix/index': 'src/radix/index.ts',
  'react-hook-form/index': 'src/react-hook-form/index.ts',
}
const external = /^(react|react-dom|react-hook-form|motion|use-sync-external-store)(\/|$)/

// Rollup drops directives, and Server Components need this one module by module.
const banner = ({ facadeModuleId }) =>
  facadeModuleId && readFileSync(facadeModuleId, 'utf8').startsWith("'use client'") ? "'use client';" : ''

const modules = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `${format}/[name].${extension}`,
  preserveModules: true,
  preserveModulesRoot: 'src',
  sourcemap: true,
  banner,
})

const types = (format, extension) => ({
  dir: 'dist',
  entryFileNames: `${format}/[name].${extension}`,
  // In a shared chunk, private types would be exports that a user's own declarations cannot reach.
  manualChunks: (id) => (/radix|react-hook-form|motion[\\/]/.test(relative('src', id)) ? undefined : 'index'),
})

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: readFileSync('src/styles.css') })
  },
}

export default [
  {
    input,
    external,
    output: [modules('esm', 'js'), modules('cjs', 'cjs')],
    plugins: [typescript({ noEmit: false, noEmitOnError: true, outDir: 'dist', inlineSources: true }), stylesheet],
    onwarn(warning, warn) {
      if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning)
    },
  },
  { input, external, output: [types('esm', 'd.ts'), types('cjs', 'd.cts')], plugins: [dts()] },
]
