import { relative } from 'node:path'
import ts from 'typescript'
import { compilerOptions, entries } from '../../scripts/public-api.mjs'

/** For each property that a type in `src` declares, the files that assign to it. */
function findWriters() {
  const program = ts.createProgram(Object.values(entries), compilerOptions)
  const checker = program.getTypeChecker()
  const writers = {}
  const visit = (node) => {
    const { kind } = node.operatorToken ?? {}
    const isAssignment = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    const [field] = (isAssignment && checker.getSymbolAtLocation(node.left)?.declarations) || []
    if (field && ts.isPropertySignature(field) && !field.getSourceFile().isDeclarationFile) {
      const name = `${field.parent.name?.text}.${field.name.text}`
      writers[name] = [...new Set([...(writers[name] ?? []), relative('src', node.getSourceFile().fileName)])]
    }
    ts.forEachChild(node, visit)
  }
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file)
  return Object.entries(writers)
}

test('each mutable field has one file that writes it', () => {
  const writers = findWriters()
  expect(writers).toContainEqual(['PanelStore.state', ['store/panel-store.ts']])
  expect(writers.filter(([, files]) => files.length > 1)).toEqual([])
})
