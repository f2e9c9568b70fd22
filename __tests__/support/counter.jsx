import { useState } from 'react'
import { api } from './fixtures'

export const Button = ({ id, onClick }) => (
  <button type="button" data-testid={id} onClick={onClick}>
    {id}
  </button>
)

/** The least that a widget is: a button, and state that a hidden input copies. */
export function Counter({ name = 'count', initial = 0 }) {
  const [count, setCount] = useState(initial)
  api.setCount = setCount
  return (
    <>
      <Button id="more" onClick={() => setCount(count + 1)} />
      <input type="hidden" name={name} value={count} />
    </>
  )
}
