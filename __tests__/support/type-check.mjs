import { resolve } from 'node:path'
import ts from 'typescript'
import { compilerOptions } from '../../scripts/public-api.mjs'

const options = {
  ...compilerOptions,
  rootDir: undefined,
  noUnusedLocals: false,
  noUncheckedIndexedAccess: false,
  moduleDetection: ts.ModuleDetectionKind.Force,
  // The package's name resolves to its built types, as it does for users.
  paths: {
    'reveal-hooks': [resolve('dist/esm/index.d.ts')],
    'reveal-hooks/motion': [resolve('dist/esm/motion/index.d.ts')],
    'reveal-hooks/radix': [resolve('dist/esm/radix/index.d.ts')],
  },
  noUncheckedSideEffectImports: false,
}

/** The type errors in `files`, and in `texts`, which maps the names of files that do not exist to their code. */
export function typeErrors(files, texts = {}) {
  const virtual = new Map(Object.entries(texts).map(([name, text]) => [resolve(name), text]))
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => virtual.get(resolve(name)) ?? readFile(name)
  const program = ts.createProgram([...files, ...virtual.keys()], options, host)
  return ts.getPreEmitDiagnostics(program).map((it) => ts.formatDiagnostic(it, host))
}
