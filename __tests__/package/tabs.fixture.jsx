// The page that tabs.test.js opens, in real tabs.
import { createRoot } from 'react-dom/client'
import { draftStorage, RevealDiscard, RevealForm, RevealPanel } from 'reveal-hooks'
import superjson from '../peers/node_modules/superjson'

const area = new URLSearchParams(location.search).get('area')
const trip = { title: 'Oslo', start: new Date('2026-03-09'), stops: new Set(['Bergen']) }

const note = (
  <RevealForm onSave={() => {}} storage={draftStorage('note', { area })}>
    <input name="note" aria-label="Note" />
    <RevealDiscard>Cancel</RevealDiscard>
  </RevealForm>
)

const dates = (
  <RevealForm
    value={trip}
    onSave={() => {}}
    storage={draftStorage('trip', { area, serialize: superjson.stringify, deserialize: superjson.parse })}
  >
    {({ draft, setDraft }) => (
      <input
        type="date"
        aria-label="Start"
        value={draft.start.toISOString().slice(0, 10)}
        data-stops={draft.stops.size}
        onChange={({ target }) => setDraft({ ...draft, start: target.valueAsDate })}
      />
    )}
  </RevealForm>
)

createRoot(document.querySelector('main')).render(
  <>
    <RevealPanel open regionLabel="Notes" content={note} />
    <RevealPanel open regionLabel="Dates" content={dates} />
  </>,
)
