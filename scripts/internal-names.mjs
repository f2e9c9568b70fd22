import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import ts from 'typescript'
import { compilerOptions, entries } from './public-api.mjs'

function walk(node, visit) {
  visit(node)
  ts.forEachChild(node, (child) => void walk(child, visit))
}

const memberName = (node) => (ts.isTypeElement(node) ? node.name?.text : undefined)
const isPropertyName = (node) =>
  ts.isIdentifier(node) &&
  node.parent.name === node &&
  [ts.isPropertyAccessExpression, ts.isObjectLiteralElement, ts.isBindingElement].some((is) => is(node.parent))
const isOurs = (symbol) => !!symbol && !symbol.declarations?.some((it) => it.getSourceFile().isDeclarationFile)

/** The names that `node` exchanges with the platform, a dependency, or an object of no fixed shape. */
function foreignNames(node, checker) {
  const members = (type) => (type?.isUnion() ? type.types : type ? [type] : [])
  const isOursIn = (type, name) => members(type).some((it) => isOurs(checker.getPropertyOfType(it, name)))
  // `Element & { options }` declares a name here, and yet the platform is what provides it.
  const isPlatforms = (type) => members(type).some((it) => it.getProperty('addEventListener'))
  if (ts.isPropertyAccessExpression(node)) {
    const isPrivate =
      isOurs(checker.getSymbolAtLocation(node.name)) && !isPlatforms(checker.getTypeAtLocation(node.expression))
    return isPrivate ? [] : [node.name.text]
  }
  // A string may be used as a key.
  if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) return [node.text]
  if (ts.isJsxAttribute(node)) return [node.name.text]
  if (ts.isBindingElement(node) && !node.dotDotDotToken && ts.isObjectBindingPattern(node.parent)) {
    const name = (node.propertyName ?? node.name).text
    const type = checker.getTypeAtLocation(node.parent)
    return isOursIn(type, name) && !isPlatforms(type) ? [] : [name]
  }
  if (!ts.isExpression(node)) return []
  const wanted = members(checker.getContextualType(node))
  const given = wanted.length ? checker.getTypeAtLocation(node).getProperties().filter(isOurs) : []
  const leaves = ({ name }) =>
    wanted.some((type) => (type.getProperty(name) ? !isOurs(type.getProperty(name)) : type.getStringIndexType()))
  return given.filter(leaves).map(({ name }) => name)
}

/** The property names that may be shortened: declared by a type in `src`, and seen nowhere outside. Commonest first. */
function internalNames() {
  const program = ts.createProgram(Object.values(entries), compilerOptions)
  const checker = program.getTypeChecker()
  const [declared, kept, uses] = [new Set(), new Set(), new Map()]
  for (const file of program.getSourceFiles().filter((it) => !it.isDeclarationFile)) {
    walk(file, (node) => {
      declared.add(memberName(node))
      if (isPropertyName(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1)
      for (const name of foreignNames(node, checker)) kept.add(name)
    })
  }
  const surface = ts.createSourceFile(
    'surface.d.ts',
    readFileSync('etc/public-api.txt', 'utf8'),
    ts.ScriptTarget.Latest,
  )
  walk(surface, (node) => kept.add(memberName(node)))
  const names = [...declared].filter((name) => !kept.has(name)).sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0))
  return { names, kept }
}

// In the order in which a minifier hands them out, which gzip rewards.
const LETTERS = 'etnorsiaculdfphgmbvwkjqz'
const NAMES = [
  ...LETTERS,
  ...LETTERS.toUpperCase(),
  ...[...LETTERS].flatMap((first) => [...LETTERS.slice(0, 10)].map((second) => first + second)),
]

/** A Rollup plugin. An app's minifier cannot tell which properties are private, so it leaves them all as they are. */
export function shortenInternalNames() {
  const { names, kept } = internalNames()
  const free = NAMES.filter((name) => !kept.has(name))
  const mangleProps = new RegExp(`^(${names.join('|')})$`)
  const mangleCache = Object.fromEntries(names.map((name, index) => [name, free[index]]))
  return {
    name: 'shorten-internal-names',
    transform: (code, sourcefile) => transform(code, { mangleProps, mangleCache, sourcefile, sourcemap: true }),
  }
}
