// Usage: node bench/bytes.mjs [export ...]
// Prints each module's share of the gzipped size, in proportion to its minified bytes.
import { measureSize } from '../scripts/bundle.mjs'

const names = process.argv.slice(2).join() || 'useReveal'
const { bytes, code, modules } = await measureSize(`export { ${names} } from 'reveal-hooks'`)
console.log(`${names}: ${bytes} bytes`)
for (const [path, size] of Object.entries(modules).sort()) {
  console.log(`${Math.round((size / code.length) * bytes)}`.padStart(6), path.replace('dist/esm/', ''))
}
