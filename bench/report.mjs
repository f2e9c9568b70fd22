import { readFileSync, writeFileSync } from 'node:fs'

function quantile(samples, fraction) {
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

const TABLES = [
  {
    'Size, kB': (it) => it.size.toFixed(1),
    'Heap an item, kB': (it) => median(it.samples.heap).toFixed(1),
    'Mount 1,000, ms': timed('mount1000'),
    'Toggle among 1,000, ms': timed('toggle1000'),
    'Toggle among 10,000, ms': timed('toggle10000'),
  },
  {
    'Mount 10,000, ms': timed('mount10000'),
    'Open all 1,000, ms': timed('openAll1000'),
    'Open all 10,000, ms': timed('openAll10000'),
    'Server render 1,000, ms': timed('server'),
    'Dropped frames': timed('dropped'),
  },
]

export const report = (results, setting) =>
  [
    ...TABLES.map((columns) =>
      table([
        ['', ...Object.keys(columns)],
        ...results.map((it) => [labelOf(it), ...Object.values(columns).map((cell) => cell(it))]),
      ]),
    ),
    `Measured on ${setting}.`,
  ].join('\n\n')

/** Bars on a logarithmic scale, since the times span three orders of magnitude. */
function chart(results) {
  const bars = results.map((it) => ({ ...it, ms: median(it.samples.toggle10000) })).sort((a, b) => a.ms - b.ms)
  const x = (ms) => Math.round(270 + Math.max(0, Math.log10(ms)) * 110)
  const bottom = 44 + bars.length * 26
  const grid = [1, 10, 100, 1000].map(
    (ms) =>
      `<path d="M${x(ms)} 38V${bottom}" stroke="#d9dde5"/><text x="${x(ms)}" y="${bottom + 16}" text-anchor="middle">${ms.toLocaleString('en')}</text>`,
  )
  const rows = bars.map((bar, i) => {
    const y = 44 + i * 26
    const fill = bar.name.startsWith('reveal-hooks') ? '#3346c9' : '#9aa3b5'
    return `<text x="260" y="${y + 13}" text-anchor="end">${labelOf(bar)}</text><rect x="270" y="${y}" width="${x(bar.ms) - 269}" height="18" fill="${fill}"/><text x="${x(bar.ms) + 6}" y="${y + 13}">${figure(bar.ms)}</text>`
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${bottom + 28}" font-family="system-ui, sans-serif" font-size="13" fill="#1b1f27">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="12" y="24" font-weight="600">One toggle among 10,000 items, in milliseconds (logarithmic; shorter is better)</text>',
    ...grid,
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
