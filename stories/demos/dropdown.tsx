import { type KeyboardEvent, useId, useState } from 'react'

interface DropdownProps {
  label: string
  options: string[]
  value: string
  onChange: (value: string) => void
}

/** A list that hangs below its button, and past the end of the panel that it is in. */
export function Dropdown({ label, options, value, onChange }: DropdownProps) {
  const id = useId()
  const [isOpen, setOpen] = useState(false)
  const index = options.indexOf(value)

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape') setOpen(false)
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    if (isOpen) onChange(options[index + (event.key === 'ArrowDown' ? 1 : -1)] ?? value)
    setOpen(true)
  }

  return (
    <div className="field">
      <span id={`${id}-label`}>{label}</span>
      <button
        type="button"
        className="button"
        role="combobox"
        aria-labelledby={`${id}-label`}
        aria-expanded={isOpen}
        aria-controls={isOpen ? id : undefined}
        aria-activedescendant={isOpen ? `${id}-${index}` : undefined}
        onClick={() => setOpen(!isOpen)}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      >
        {value} <span aria-hidden>▾</span>
      </button>
      {isOpen && (
        <div id={id} className="menu" role="listbox" aria-labelledby={`${id}-label`}>
          {options.map((option, i) => (
            // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: focus and keys stay with the button
            <div
              key={option}
              id={`${id}-${i}`}
              role="option"
              aria-selected={option === value}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => {
                onChange(option)
                setOpen(false)
              }}
            >
              {option}
            </div>
          ))}
        </div>
      )}
    </div>
  )
}
