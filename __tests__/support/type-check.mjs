import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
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
    'reveal-hooks/react-hook-form': [resolve('dist/esm/react-hook-form/index.d.ts')],
    superjson: [resolve('__tests__/peers/node_modules/superjson/dist/index.d.ts')],
  },
  noUncheckedSideEffectImports: false,
}

/** The type errors in `files`, and in `texts`, which maps the names of files that do not exist to their code. */
export function typeErrors(files, texts = {}) {
  const virtual = new Map(Object.entries(texts).map(([name, text]) => [resolve(name), text]))
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => virtual.get(resolve(name)) ?? readFile(name)
  host.fileExists = (name) => virtual.has(resolve(name)) || ts.sys.fileExists(name)
  host.directoryExists = undefined
  const program = ts.createProgram([...files, ...virtual.keys()], options, host)
  return ts.getPreEmitDiagnostics(program).map((it) => ts.formatDiagnostic(it, host))
}

/** The errors in writing declarations for `file`, in an ESM and a CJS project that has the package installed. */
export function declarationErrors(file) {
  const project = mkdtempSync(`${tmpdir()}/reveal-hooks-`)
  try {
    for (const name of ['dist', 'package.json']) {
      cpSync(name, `${project}/node_modules/reveal-hooks/${name}`, { recursive: true })
    }
    symlinkSync(resolve('node_modules/@types'), `${project}/node_modules/@types`, 'junction')
    const copies = [`${project}/index.mts`, `${project}/index.cts`]
    for (const copy of copies) cpSync(file, copy)
    const settings = { strict: true, declaration: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] }
    const host = ts.createCompilerHost(settings)
    return ts.getPreEmitDiagnostics(ts.createProgram(copies, settings, host)).map((it) => ts.formatDiagnostic(it, host))
  } finally {
    rmSync(project, { recursive: true })
  }
}
