// Real form widgets, each written as its library's manual writes it, with a `name` and a default.
import { Checkbox as BaseCheckbox } from '@base-ui/react/checkbox'
import { Combobox as BaseCombobox } from '@base-ui/react/combobox'
import { NumberField as BaseNumber } from '@base-ui/react/number-field'
import { Radio as BaseRadio } from '@base-ui/react/radio'
import { RadioGroup as BaseRadioGroup } from '@base-ui/react/radio-group'
import { Select as BaseSelect } from '@base-ui/react/select'
import { Slider as BaseSlider } from '@base-ui/react/slider'
import { Switch as BaseSwitch } from '@base-ui/react/switch'
import * as Headless from '@headlessui/react'
import { parseDate } from '@internationalized/date'
import * as Mui from '@mui/material'
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs'
import { DatePicker } from '@mui/x-date-pickers/DatePicker'
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider'
import { EditorContent, useEditor } from '@tiptap/react'
import StarterKit from '@tiptap/starter-kit'
import dayjs from 'dayjs'
import * as Radix from 'radix-ui'
import { useState } from 'react'
import * as Aria from 'react-aria-components'
import ReactSelect from 'react-select'

export const TIERS = ['free', 'team']
const each = (render) => TIERS.map(render)
const BOX = { display: 'inline-block', width: 24, height: 24, border: '1px solid' }
const TRACK = { display: 'block', position: 'relative', width: 200, height: 24 }

export const RadixSelect = (props) => (
  <Radix.Select.Root name="w" {...props}>
    <Radix.Select.Trigger>
      <Radix.Select.Value />
    </Radix.Select.Trigger>
    <Radix.Select.Portal>
      <Radix.Select.Content position="popper">
        {each((it) => (
          <Radix.Select.Item key={it} value={it}>
            <Radix.Select.ItemText>{it}</Radix.Select.ItemText>
          </Radix.Select.Item>
        ))}
      </Radix.Select.Content>
    </Radix.Select.Portal>
  </Radix.Select.Root>
)

export const RadixCheckbox = (props) => <Radix.Checkbox.Root name="w" style={BOX} {...props} />

export const BaseUiSelect = (props) => (
  <BaseSelect.Root name="w" {...props}>
    <BaseSelect.Trigger>
      <BaseSelect.Value />
    </BaseSelect.Trigger>
    <BaseSelect.Portal>
      <BaseSelect.Positioner alignItemWithTrigger={false}>
        <BaseSelect.Popup>
          {each((it) => (
            <BaseSelect.Item key={it} value={it}>
              <BaseSelect.ItemText>{it}</BaseSelect.ItemText>
            </BaseSelect.Item>
          ))}
        </BaseSelect.Popup>
      </BaseSelect.Positioner>
    </BaseSelect.Portal>
  </BaseSelect.Root>
)

const ariaList = (
  <Aria.Popover>
    <Aria.ListBox>
      {each((it) => (
        <Aria.ListBoxItem key={it} id={it}>
          {it}
        </Aria.ListBoxItem>
      ))}
    </Aria.ListBox>
  </Aria.Popover>
)

export const AriaSelect = (props) => (
  <Aria.Select name="w" aria-label="Tier" {...props}>
    <Aria.Button>
      <Aria.SelectValue />
    </Aria.Button>
    {ariaList}
  </Aria.Select>
)

export const AriaDate = (props) => (
  <Aria.DateField name="w" aria-label="Day" {...props}>
    <Aria.DateInput>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>
  </Aria.DateField>
)

export const AriaNumber = (props) => (
  <Aria.NumberField name="w" aria-label="Seats" {...props}>
    <Aria.Input />
  </Aria.NumberField>
)

export const MuiSelect = (props) => (
  <Mui.Select name="w" MenuProps={{ transitionDuration: 0 }} {...props}>
    {each((it) => (
      <Mui.MenuItem key={it} value={it}>
        {it}
      </Mui.MenuItem>
    ))}
  </Mui.Select>
)

export const HeadlessSelect = (props) => (
  <Headless.Listbox name="w" {...props}>
    <Headless.ListboxButton>{({ value }) => value}</Headless.ListboxButton>
    <Headless.ListboxOptions anchor="bottom">
      {each((it) => (
        <Headless.ListboxOption key={it} value={it}>
          {it}
        </Headless.ListboxOption>
      ))}
    </Headless.ListboxOptions>
  </Headless.Listbox>
)

export const optionOf = (value) => ({ value, label: value })
export const Tags = (props) => <ReactSelect name="w" options={each(optionOf)} {...props} />

export function RichText({ html, onChange }) {
  const editor = useEditor({ extensions: [StarterKit], content: html, onUpdate: (it) => onChange(it.editor.getHTML()) })
  return (
    <>
      <EditorContent editor={editor} />
      <input type="hidden" name="w" value={html} />
    </>
  )
}

function Tiptap({ saved }) {
  const [html, setHtml] = useState(saved)
  return <RichText html={html} onChange={setHtml} />
}

const text = (selector) => (box) => box.querySelector(selector).textContent
const attribute = (selector, name) => (box) => box.querySelector(selector).getAttribute(name)
const property = (selector, name) => (box) => `${box.querySelector(selector)[name]}`
const digits = (box) => [...box.querySelectorAll('[role=spinbutton]')].map((it) => Number(it.textContent)).join('/')

/**
 * `steps` are what a user does: click what a selector finds, choose an option, or press keys on an element.
 * `shown` reads what they see, which is `before` and then `after`. The form submits `saved`, and then `sent`.
 */
const select = (opener, shown = text(opener)) => ({
  steps: [{ click: opener }, { option: 'team' }],
  ...{ shown, before: 'free', after: 'team', saved: 'free', sent: 'team' },
})
const combobox = {
  ...select('[role=combobox]', property('[role=combobox]', 'value')),
  steps: [{ on: '[role=combobox]', keys: '{Control>}a{/Control}te' }, { option: 'team' }],
}
const toggle = (click, shown) => ({
  steps: [{ click }],
  shown,
  before: 'false',
  after: 'true',
  saved: null,
  sent: 'on',
})
const ariaToggle = (role) => toggle(`[role=${role}]`, attribute(`[role=${role}]`, 'aria-checked'))
const nativeToggle = (click) => toggle(click, property('input', 'checked'))
const radios = (click, shown) => ({ ...select(click, shown), steps: [{ click }] })
const ariaRadios = radios('[role=radio][aria-label=team]', attribute('[aria-checked=true]', 'aria-label'))
const nativeRadios = radios('label:last-of-type', property(':checked', 'value'))
const number = (on, shown, keys = '{ArrowUp}') => ({
  steps: [{ on, keys }],
  ...{ shown, before: '3', after: '4', saved: '3', sent: '4' },
})
const nativeSlider = number('[type=range]', property('[type=range]', 'value'))
const numberField = number('[type=text]', property('[type=text]', 'value'), '{Backspace}4{Tab}')
const date = (saved, sent) => ({
  steps: [{ on: '[role=spinbutton]', keys: '{ArrowUp}' }],
  ...{ shown: digits, before: '3/9/2026', after: '4/9/2026', saved, sent },
})

/** Each `render` takes what the form last submitted, as an app that saves it would hand it back. */
export const WIDGETS = {
  'Radix Select': { ...select('[role=combobox]'), render: (it) => <RadixSelect defaultValue={it} /> },
  'Radix Checkbox': { ...ariaToggle('checkbox'), render: (it) => <RadixCheckbox defaultChecked={!!it} /> },
  'Radix Switch': {
    ...ariaToggle('switch'),
    render: (it) => <Radix.Switch.Root name="w" defaultChecked={!!it} style={BOX} />,
  },
  'Radix RadioGroup': {
    ...ariaRadios,
    render: (saved) => (
      <Radix.RadioGroup.Root name="w" defaultValue={saved}>
        {each((it) => (
          <Radix.RadioGroup.Item key={it} value={it} aria-label={it} style={BOX} />
        ))}
      </Radix.RadioGroup.Root>
    ),
  },
  'Radix Slider': {
    ...number('[role=slider]', attribute('[role=slider]', 'aria-valuenow')),
    render: (it) => (
      <Radix.Slider.Root name="w" defaultValue={[Number(it)]} style={TRACK}>
        <Radix.Slider.Thumb style={BOX} />
      </Radix.Slider.Root>
    ),
  },

  'Base UI Select': { ...select('[role=combobox]'), render: (it) => <BaseUiSelect defaultValue={it} /> },
  'Base UI Combobox': {
    ...combobox,
    render: (saved) => (
      <BaseCombobox.Root name="w" items={TIERS} defaultValue={saved}>
        <BaseCombobox.Input />
        <BaseCombobox.Portal>
          <BaseCombobox.Positioner>
            <BaseCombobox.Popup>
              <BaseCombobox.List>
                {(it) => (
                  <BaseCombobox.Item key={it} value={it}>
                    {it}
                  </BaseCombobox.Item>
                )}
              </BaseCombobox.List>
            </BaseCombobox.Popup>
          </BaseCombobox.Positioner>
        </BaseCombobox.Portal>
      </BaseCombobox.Root>
    ),
  },
  'Base UI Checkbox': {
    ...ariaToggle('checkbox'),
    render: (it) => <BaseCheckbox.Root name="w" defaultChecked={!!it} style={BOX} />,
  },
  'Base UI Switch': {
    ...ariaToggle('switch'),
    render: (it) => <BaseSwitch.Root name="w" defaultChecked={!!it} style={BOX} />,
  },
  'Base UI RadioGroup': {
    ...ariaRadios,
    render: (saved) => (
      <BaseRadioGroup name="w" defaultValue={saved}>
        {each((it) => (
          <BaseRadio.Root key={it} value={it} aria-label={it} style={BOX} />
        ))}
      </BaseRadioGroup>
    ),
  },
  'Base UI Slider': {
    ...nativeSlider,
    render: (it) => (
      <BaseSlider.Root name="w" defaultValue={Number(it)}>
        <BaseSlider.Control style={TRACK}>
          <BaseSlider.Thumb style={BOX} />
        </BaseSlider.Control>
      </BaseSlider.Root>
    ),
  },
  'Base UI NumberField': {
    ...numberField,
    render: (it) => (
      <BaseNumber.Root name="w" defaultValue={Number(it)}>
        <BaseNumber.Input />
      </BaseNumber.Root>
    ),
  },

  'React Aria Select': { ...select('button'), render: (it) => <AriaSelect defaultValue={it} /> },
  'React Aria ComboBox': {
    ...combobox,
    render: (it) => (
      <Aria.ComboBox name="w" aria-label="Tier" defaultValue={it}>
        <Aria.Input />
        {ariaList}
      </Aria.ComboBox>
    ),
  },
  'React Aria Checkbox': {
    ...nativeToggle('label'),
    render: (it) => (
      <Aria.Checkbox name="w" defaultSelected={!!it}>
        Notify
      </Aria.Checkbox>
    ),
  },
  'React Aria Switch': {
    ...nativeToggle('label'),
    render: (it) => (
      <Aria.Switch name="w" defaultSelected={!!it}>
        Notify
      </Aria.Switch>
    ),
  },
  'React Aria RadioGroup': {
    ...nativeRadios,
    render: (saved) => (
      <Aria.RadioGroup name="w" aria-label="Tier" defaultValue={saved}>
        {each((it) => (
          <Aria.Radio key={it} value={it}>
            {it}
          </Aria.Radio>
        ))}
      </Aria.RadioGroup>
    ),
  },
  'React Aria Slider': {
    ...nativeSlider,
    render: (it) => (
      <Aria.Slider aria-label="Seats" defaultValue={Number(it)}>
        <Aria.SliderTrack style={TRACK}>
          <Aria.SliderThumb name="w" style={BOX} />
        </Aria.SliderTrack>
      </Aria.Slider>
    ),
  },
  'React Aria NumberField': { ...numberField, render: (it) => <AriaNumber defaultValue={Number(it)} /> },
  'React Aria DateField': {
    ...date('2026-03-09', '2026-04-09'),
    render: (it) => <AriaDate defaultValue={parseDate(it)} />,
  },

  'MUI Select': { ...select('[role=combobox]'), render: (it) => <MuiSelect defaultValue={it} /> },
  'MUI Autocomplete': {
    ...combobox,
    render: (it) => (
      <Mui.Autocomplete
        options={TIERS}
        defaultValue={it}
        renderInput={(props) => <Mui.TextField {...props} name="w" />}
      />
    ),
  },
  'MUI Checkbox': { ...nativeToggle('input'), render: (it) => <Mui.Checkbox name="w" defaultChecked={!!it} /> },
  'MUI Switch': { ...nativeToggle('input'), render: (it) => <Mui.Switch name="w" defaultChecked={!!it} /> },
  'MUI RadioGroup': {
    ...nativeRadios,
    render: (saved) => (
      <Mui.RadioGroup name="w" defaultValue={saved}>
        {each((it) => (
          <Mui.FormControlLabel key={it} value={it} label={it} control={<Mui.Radio />} />
        ))}
      </Mui.RadioGroup>
    ),
  },
  'MUI Slider': { ...nativeSlider, render: (it) => <Mui.Slider name="w" defaultValue={Number(it)} /> },
  'MUI number field': {
    ...number('input', property('input', 'value')),
    render: (it) => <Mui.TextField name="w" type="number" defaultValue={it} />,
  },
  'MUI DatePicker': {
    ...date('03/09/2026', '04/09/2026'),
    render: (it) => (
      <LocalizationProvider dateAdapter={AdapterDayjs}>
        <DatePicker name="w" defaultValue={dayjs(it)} />
      </LocalizationProvider>
    ),
  },

  'Headless UI Listbox': { ...select('button'), render: (it) => <HeadlessSelect defaultValue={it} /> },
  'Headless UI Combobox': {
    ...combobox,
    render: (saved) => (
      <Headless.Combobox name="w" defaultValue={saved}>
        <Headless.ComboboxInput />
        <Headless.ComboboxOptions anchor="bottom">
          {each((it) => (
            <Headless.ComboboxOption key={it} value={it}>
              {it}
            </Headless.ComboboxOption>
          ))}
        </Headless.ComboboxOptions>
      </Headless.Combobox>
    ),
  },
  'Headless UI Checkbox': {
    ...ariaToggle('checkbox'),
    render: (it) => <Headless.Checkbox name="w" defaultChecked={!!it} style={BOX} />,
  },
  'Headless UI Switch': {
    ...ariaToggle('switch'),
    render: (it) => <Headless.Switch name="w" defaultChecked={!!it} style={BOX} />,
  },
  'Headless UI RadioGroup': {
    ...ariaRadios,
    render: (saved) => (
      <Headless.RadioGroup name="w" defaultValue={saved}>
        {each((it) => (
          <Headless.Radio key={it} value={it} aria-label={it} style={BOX} />
        ))}
      </Headless.RadioGroup>
    ),
  },

  'react-select': {
    ...select('[class$=control]', text('[class$=singleValue]')),
    render: (it) => <Tags defaultValue={optionOf(it)} />,
  },
  Tiptap: {
    steps: [{ on: '[contenteditable]', keys: '{End}er' }],
    ...{ shown: text('[contenteditable]'), before: 'old', after: 'older', saved: '<p>old</p>', sent: '<p>older</p>' },
    render: (it) => <Tiptap saved={it} />,
  },
}
