// More real widgets, described as those in widgets.jsx are.
import '@mantine/core/styles.css'
import '@mantine/dates/styles.css'
import { MantineProvider, MultiSelect, Select } from '@mantine/core'
import { DateInput } from '@mantine/dates'
import * as Antd from 'antd'
import { useRevealField } from 'reveal-hooks'
import { TIERS } from './widgets'

export const inMantine = (widget) => <MantineProvider env="test">{widget}</MantineProvider>
export const mantineSelect = (saved) => inMantine(<Select name="w" data={TIERS} defaultValue={saved} />)

// Ant Design's have no input of their own, so the hook is all that puts them in the form.
function AntSelect({ saved }) {
  const [value, setValue] = useRevealField('w', saved)
  return <Antd.Select value={value} onChange={setValue} options={TIERS.map((value) => ({ value }))} virtual={false} />
}

function AntSwitch({ saved }) {
  const [checked, setChecked] = useRevealField('w', saved === 'true')
  return <Antd.Switch checked={checked} onChange={setChecked} />
}

const typedIn = (box) => box.querySelector('input').value
const tier = { before: 'free', after: 'team', saved: 'free', sent: 'team' }

export const MORE_WIDGETS = {
  'Mantine Select': { ...tier, steps: [{ click: 'input' }, { option: 'team' }], shown: typedIn, render: mantineSelect },
  'Mantine MultiSelect': {
    ...{ ...tier, after: 'free,team', sent: 'free,team' },
    steps: [{ click: 'input' }, { option: 'team' }, { on: 'input', keys: '{Tab}' }],
    shown: (box) => `${[...box.querySelectorAll('.mantine-Pill-label')].map((it) => it.textContent)}`,
    render: (saved) => inMantine(<MultiSelect name="w" data={TIERS} defaultValue={saved.split(',')} searchable />),
  },
  'Mantine DateInput': {
    ...{ before: 'March 9, 2026', after: 'April 9, 2026', saved: '2026-03-09', sent: '2026-04-09' },
    steps: [{ on: 'input', keys: '{Control>}a{/Control}April 9, 2026{Tab}' }],
    shown: typedIn,
    render: (saved) => inMantine(<DateInput name="w" defaultValue={saved} />),
  },
  'Ant Design Select, on useRevealField': {
    ...tier,
    steps: [{ click: '.ant-select' }, { option: 'team' }],
    shown: (box) => box.querySelector('.ant-select-content').textContent,
    render: (saved) => <AntSelect saved={saved} />,
  },
  'Ant Design Switch, on useRevealField': {
    ...{ before: 'false', after: 'true', saved: 'false', sent: 'true' },
    steps: [{ click: '[role=switch]' }],
    shown: (box) => box.querySelector('[role=switch]').ariaChecked,
    render: (saved) => <AntSwitch saved={saved} />,
  },
}
