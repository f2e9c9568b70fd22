const SECTION_SIZE = 50

/** A list's props for `count` items. `mapRows` renders each key, in one flat list or in sections. */
export function rowsOf(count, hasSections) {
  const keys = Array.from({ length: count }, (_, i) => `k${i}`)
  const inSections = (render) =>
    Array.from({ length: Math.ceil(count / SECTION_SIZE) }, (_, i) => (
      <div key={keys[i * SECTION_SIZE]} className="section">
        {keys.slice(i * SECTION_SIZE, (i + 1) * SECTION_SIZE).map(render)}
      </div>
    ))
  return { keys, mapRows: hasSections ? inSections : (render) => keys.map(render) }
}
