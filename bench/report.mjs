import { readFileSync, writeFileSync } from 'node:fs'

export function quantile(samples, fraction) {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * fraction
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1)
}

const median = (samples) => quantile(samples, 0.5)
const figure = (value) => (value >= 10 ? Math.round(value).toLocaleString('en') : value.toFixed(1))
const withSpread = (samples) =>
  samples ? `${figure(median(samples))} ±${figure((quantile(samples, 0.75) - quantile(samples, 0.25)) / 2)}` : '–'
const labelOf = ({ name, version }) => (version ? `${name} ${version.split('.', 2).join('.')}` : name)

const table = (rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n')

const timed = (key) => (it) => withSpread(it.samples[key])

const feltTable = (title, suffix) => ({
  title,
  rows: 'libraries',
  shownIf: 'paint',
  columns: {
    'Click to paint, ms': timed(`paint${suffix}`),
    'Dropped frames': timed(`dropped${suffix}`),
    'CPU, ms': timed(`cpu${suffix}`),
  },
})

const TABLES = [
  feltTable('A toggle among 1,000 cards', ''),
  feltTable('The same, with each card contained', 'Contained'),
  feltTable('The same, in contained sections of 50', 'Sections'),
  {
    title: 'CPU time to the first paint, and for "expand all"',
    rows: 'libraries',
    shownIf: 'firstCpu',
    columns: {
      'To first paint, ms': timed('firstCpu'),
      Layouts: (it) => median(it.samples.firstLayouts),
      'Expand all, ms': timed('expandCpu'),
      'Frames drawn on the way': (it) => median(it.samples.expandFrames),
    },
  },
  {
    title: 'A keystroke in one of 1,000 editors',
    rows: 'editors',
    shownIf: 'paint',
    columns: { 'Key to paint, ms': timed('paint'), 'CPU, ms': timed('cpu') },
  },
  {
    title: 'A keystroke in a form of 200 fields',
    rows: 'longForms',
    shownIf: 'paint',
    columns: { 'Key to paint, ms': timed('paint'), 'CPU, ms': timed('cpu') },
  },
  {
    title: 'Script time for 1,000 items',
    rows: 'libraries',
    shownIf: 'heap',
    columns: {
      'Mount, ms': timed('mount1000'),
      'Toggle, ms': timed('toggle1000'),
      'Open all, ms': timed('openAll1000'),
      'Server render, ms': timed('server'),
    },
  },
  {
    title: 'Size, memory and 10,000 items',
    rows: 'libraries',
    shownIf: 'heap',
    columns: {
      'Gzipped, kB': (it) => it.size.toFixed(1),
      'Heap an item, kB': (it) => median(it.samples.heap).toFixed(1),
      'Mount 10,000, ms': (it) => figure(it.samples.mount10000[0]),
      'Toggle among them, ms': timed('toggle10000'),
    },
  },
]

function section({ title, rows, shownIf, columns }, results) {
  const shown = results[rows].filter((it) => it.samples[shownIf])
  const cellsOf = (it) => [labelOf(it), ...Object.values(columns).map((cell) => cell(it))]
  return shown.length ? [`## ${title}`, table([['', ...Object.keys(columns)], ...shown.map(cellsOf)])] : []
}

export const report = (results, setting) =>
  [`Measured on ${setting}.`, ...TABLES.flatMap((it) => section(it, results))].join('\n\n')

function chart({ libraries }) {
  const bars = libraries
    .filter((it) => it.samples.paint)
    .map((it) => ({ ...it, ms: median(it.samples.paint) }))
    .sort((a, b) => a.ms - b.ms)
  const rows = bars.map((bar, i) => {
    const y = 44 + i * 26
    const width = Math.ceil((bar.ms / bars.at(-1).ms) * 440)
    const fill = bar.name.startsWith('Our') ? '#3346c9' : '#9aa3b5'
    return `<text x="210" y="${y + 13}" text-anchor="end">${labelOf(bar)}</text><rect x="220" y="${y}" width="${width}" height="18" fill="${fill}"/><text x="${width + 226}" y="${y + 13}">${figure(bar.ms)}</text>`
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${52 + bars.length * 26}" font-family="system-ui, sans-serif" font-size="13" fill="#1b1f27">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="24" font-weight="600">Click to paint among 1,000 cards, in milliseconds, on a processor slowed four times</text>',
    ...rows,
    '</svg>\n',
  ].join('\n')
}

export function writeDocs(results, setting) {
  const page = new URL('../docs/performance.md', import.meta.url)
  const marked = /(<!-- results -->\n)[\s\S]*(\n<!-- \/results -->)/
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(marked, (_, start, end) => start + report(results, setting) + end),
  )
  writeFileSync(new URL('../docs/toggle.svg', import.meta.url), chart(results))
}
