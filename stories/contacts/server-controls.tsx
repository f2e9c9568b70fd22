// These belong to the demo. Leave them out of your app.
import { useQueryClient } from '@tanstack/react-query'
import { useEffect, useId, useState } from 'react'
import { type Mood, resetServer, setMood } from './api'

const MOODS: { value: Mood; label: string; hint: string }[] = [
  { value: 'normal', label: 'Normal', hint: 'It refuses an address that another contact has.' },
  { value: 'slow', label: 'Slow', hint: 'A save takes three seconds. Go on to another row meanwhile.' },
  { value: 'failing', label: 'Failing', hint: 'Every save fails, and what you entered stays.' },
  { value: 'colleague', label: 'Colleague', hint: 'Change a name and save. A colleague gets there just before you.' },
]

export function ServerControls({ onReset }: { onReset: () => void }) {
  const name = useId()
  const client = useQueryClient()
  const [chosen, setChosen] = useState(MOODS[0])
  useEffect(() => setMood(chosen.value), [chosen])

  function reset() {
    onReset()
    resetServer()
    client.invalidateQueries()
  }

  return (
    <div className="server">
      <span id={name}>Server</span>
      <div className="segments" role="radiogroup" aria-labelledby={name} aria-describedby={`${name}-hint`}>
        {MOODS.map((mood) => (
          <label key={mood.value}>
            <input type="radio" name={name} checked={mood === chosen} onChange={() => setChosen(mood)} />
            {mood.label}
          </label>
        ))}
      </div>
      <p id={`${name}-hint`}>{chosen.hint}</p>
      <button type="button" onClick={reset}>
        Reset
      </button>
    </div>
  )
}
