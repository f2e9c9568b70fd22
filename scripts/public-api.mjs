// Reads the public surface from the source, for the props tables and for the tests of the manual.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

export const compilerOptions = ts.convertCompilerOptionsFromJson(
  ts.readConfigFile(fromRoot('tsconfig.json'), ts.sys.readFile).config.compilerOptions,
  fromRoot('.'),
).options

export const entries = {
  'reveal-hooks': fromRoot('src/index.ts'),
  'reveal-hooks/motion': fromRoot('src/motion/index.ts'),
  'reveal-hooks/radix': fromRoot('src/radix/index.ts'),
  'reveal-hooks/react-hook-form': fromRoot('src/react-hook-form/index.ts'),
}

/** Each export with its doc comment and, for a type, those of its members that the library declares. */
export function readExports(names = Object.keys(entries)) {
  const paths = names.map((name) => entries[name])
  const program = ts.createProgram(paths, compilerOptions)
  const checker = program.getTypeChecker()
  const docOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker))
  const tagOf = (symbol, name) =>
    ts.displayPartsToString(symbol.getJsDocTags(checker).find((it) => it.name === name)?.text)
  const isOurs = ({ declarations = [] }) =>
    declarations.some((it) => !it.getSourceFile().fileName.includes('node_modules'))

  const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  // A namespace stands for what is in it.
  const exportsOf = (module) =>
    checker
      .getExportsOfModule(module)
      .flatMap((it) => (targetOf(it).flags & ts.SymbolFlags.ValueModule ? exportsOf(targetOf(it)) : it))

  return paths
    .flatMap((path) => exportsOf(checker.getSymbolAtLocation(program.getSourceFile(path))))
    .map((alias) => {
      const symbol = targetOf(alias)
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs)
      return {
        name: alias.name,
        doc: docOf(symbol),
        members: members.map((member) => ({
          name: member.name,
          doc: docOf(member) || tagOf(member, 'deprecated'),
          type: member.declarations[0].type?.getText(),
          defaultValue: tagOf(member, 'default'),
        })),
      }
    })
}

/** The members of each exported type, in the shape of Storybook's `argTypes`. */
export function describeProps() {
  const argType = ({ name, doc, type, defaultValue }) => [
    name,
    { description: doc, table: { type: { summary: type }, defaultValue: { summary: defaultValue || undefined } } },
  ]
  return Object.fromEntries(readExports().map(({ name, members }) => [name, Object.fromEntries(members.map(argType))]))
}
