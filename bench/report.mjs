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

const heap = (it) => median(it.samples.heap).toFixed(1)

const TABLES = [
  {
    title: 'Opening a card',
    rows: 'libraries',
    shownIf: 'firstCpu',
    columns: {
      'Among 100, CPU ms': timed('cpuShort'),
      'Among 1,000': timed('cpu'),
      'In contained sections': timed('cpuSections'),
      'As another closes': timed('toggleCpu'),
      'To first paint': timed('firstCpu'),
      'Slowed: click to paint, ms': timed('paint'),
      'Slowed: dropped frames': timed('dropped'),
    },
  },
  {
    title: 'Mounting, opening all, and size',
    rows: 'libraries',
    shownIf: 'heap',
    columns: {
      'Mount 1,000, ms': timed('mount1000'),
      'Toggle among 10,000, ms': timed('toggle10000'),
      'Expand all, CPU ms': timed('expandCpu'),
      'Frames on the way': ({ samples }) => (samples.expandFrames ? median(samples.expandFrames) : '–'),
      'Server render, ms': timed('server'),
      'Heap an item, kB': heap,
      'Gzipped, kB': (it) => it.size.toFixed(1),
    },
  },
  {
    title: '1,000 closed rows with an editor',
    rows: 'editors',
    shownIf: 'heap',
    columns: { 'Mount, ms': timed('mount1000'), 'Heap a row, kB': heap, 'A keystroke, CPU ms': timed('cpu') },
  },
  {
    title: 'A keystroke in a form of 200 fields',
    rows: 'longForms',
    shownIf: 'paint',
    columns: { 'CPU, ms': timed('cpu'), 'Slowed: key to paint, ms': timed('paint') },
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
    .filter((it) => it.samples.cpu)
    .map((it) => ({ ...it, ms: median(it.samples.cpu) }))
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
    '<text x="12" y="24" font-weight="600">The main thread’s time for one opening among 1,000 cards, in milliseconds</text>',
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
