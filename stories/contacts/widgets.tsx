// Ordinary controlled widgets, from Base UI and React DayPicker. They know nothing of reveal-hooks.
import { Combobox } from '@base-ui/react/combobox'
import { Popover } from '@base-ui/react/popover'
import { Select } from '@base-ui/react/select'
import { Switch } from '@base-ui/react/switch'
import { type KeyboardEvent, useRef, useState } from 'react'
import { DayPicker } from 'react-day-picker'
import { formatDay, toDate, toDay } from './contact'
import 'react-day-picker/style.css'
import './widgets.css'

export interface LabelledProps {
  id: string
  name: string
  'aria-labelledby': string
}

interface WidgetProps<Value> extends LabelledProps {
  value: Value
  onChange: (value: Value) => void
}

const ICONS = {
  calendar: 'M3 4h10v9H3zM3 7h10M6 2v3M10 2v3',
  check: 'm3.5 8.5 3 3 6-7',
  chevron: 'm4 6 4 4 4-4',
  cross: 'm4.5 4.5 7 7m0-7-7 7',
  plus: 'M8 3v10M3 8h10',
}

export const Icon = ({ name }: { name: keyof typeof ICONS }) => (
  <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
)

export function SelectInput({ name, value, onChange, options, ...props }: WidgetProps<string> & { options: string[] }) {
  return (
    <Select.Root name={name} value={value} onValueChange={(next) => onChange(next ?? value)}>
      <Select.Trigger {...props} className="control">
        <Select.Value />
        <Icon name="chevron" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner className="layer" sideOffset={4} alignItemWithTrigger={false}>
          <Select.Popup className="popup options" aria-labelledby={props['aria-labelledby']}>
            {options.map((option) => (
              <Select.Item key={option} value={option}>
                <Select.ItemText>{option}</Select.ItemText>
                <Select.ItemIndicator>
                  <Icon name="check" />
                </Select.ItemIndicator>
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  )
}

/** Enter after a mistyped tag would otherwise save the form without it. */
function keepEnterForTag(event: KeyboardEvent<HTMLInputElement>) {
  if (event.key === 'Enter' && event.currentTarget.value) event.preventDefault()
}

export function TagsInput({ name, value, onChange, options, ...props }: WidgetProps<string[]> & { options: string[] }) {
  const box = useRef<HTMLDivElement>(null)
  // Entering a tag that is there already would take it away.
  const unused = options.filter((tag) => !value.includes(tag))
  function onValueChange(next: string[], details: Combobox.Root.ChangeEventDetails) {
    // With its list closed, Base UI takes Escape to mean "remove every tag".
    if (details.reason === 'escape-key') details.allowPropagation()
    else onChange(next)
  }
  return (
    <Combobox.Root multiple autoHighlight name={name} items={unused} value={value} onValueChange={onValueChange}>
      <Combobox.Chips ref={box} className="control chips">
        {value.map((tag) => (
          <Combobox.Chip key={tag} className="tag">
            {tag}
            <Combobox.ChipRemove aria-label={`Remove ${tag}`}>
              <Icon name="cross" />
            </Combobox.ChipRemove>
          </Combobox.Chip>
        ))}
        <Combobox.Input {...props} placeholder="Add a tag" onKeyDown={keepEnterForTag} />
      </Combobox.Chips>
      <Combobox.Portal>
        <Combobox.Positioner className="layer" sideOffset={4} anchor={box}>
          <Combobox.Popup className="popup">
            <Combobox.Empty className="no-options">There is no such tag to add.</Combobox.Empty>
            <Combobox.List className="options" aria-labelledby={props['aria-labelledby']}>
              {(option: string) => (
                <Combobox.Item key={option} value={option}>
                  {option}
                </Combobox.Item>
              )}
            </Combobox.List>
          </Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </Combobox.Root>
  )
}

/** A day's name has to contain what it shows, which "1st" does not, for those who speak their commands. */
const DAY_LABELS = { labelDayButton: (date: Date) => date.toLocaleDateString('en', { dateStyle: 'full' }) }

export function DateInput({ value, onChange, ...props }: WidgetProps<string>) {
  const [isOpen, setOpen] = useState(false)
  const date = value ? toDate(value) : undefined
  const valueId = `${props.id}-value`
  const popup = useRef<HTMLDivElement>(null)
  const findChosenDay = () => popup.current?.querySelector<HTMLElement>('td > [tabindex="0"]') ?? true
  function pick(next: Date | undefined) {
    onChange(next ? toDay(next) : '')
    setOpen(false)
  }
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger {...props} className="control" aria-labelledby={`${props['aria-labelledby']} ${valueId}`}>
        <span id={valueId}>{value ? formatDay(value) : 'No date'}</span>
        <Icon name="calendar" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Positioner className="layer" sideOffset={4} align="start">
          <Popover.Popup
            ref={popup}
            className="popup"
            aria-labelledby={props['aria-labelledby']}
            initialFocus={findChosenDay}
          >
            <DayPicker mode="single" required selected={date} defaultMonth={date} onSelect={pick} labels={DAY_LABELS} />
            {date && (
              <button type="button" className="button" onClick={() => pick(undefined)}>
                Clear the date
              </button>
            )}
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  )
}

export function SwitchInput({ value, onChange, ...props }: WidgetProps<boolean>) {
  return (
    <Switch.Root {...props} className="switch" checked={value} onCheckedChange={onChange}>
      <Switch.Thumb />
    </Switch.Root>
  )
}
