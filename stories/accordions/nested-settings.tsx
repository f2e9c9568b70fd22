import { useState } from 'react'
import {
  createRevealStore,
  RevealAccordion,
  RevealClose,
  RevealContent,
  RevealGroup,
  RevealHeading,
  RevealIndicator,
  RevealRoot,
  RevealTrigger,
  slide,
} from 'reveal-hooks'

const CHANNELS = ['Email', 'Text message']

export function NestedSettings() {
  const [notifications] = useState(() => createRevealStore())
  const [channels, setChannels] = useState(CHANNELS)
  const setChannel = (label: string, isOn: boolean) =>
    setChannels(isOn ? [...channels, label] : channels.filter((it) => it !== label))
  const channel = (label: string) => ({
    value: label,
    label,
    content: (
      <div className="row">
        <label>
          <input
            type="checkbox"
            checked={channels.includes(label)}
            onChange={({ target }) => setChannel(label, target.checked)}
          />{' '}
          Send by {label.toLowerCase()}
        </label>
        {/* `panel` reaches past this item to the section around it. */}
        <RevealClose panel={notifications} className="button">
          Done
        </RevealClose>
      </div>
    ),
  })
  return (
    <RevealGroup as="div" className="reveal" data-variant="card" arrowKeys>
      <RevealRoot as="section" store={notifications} animate={slide()}>
        <div data-slot="header">
          <RevealHeading level={2}>
            <RevealTrigger>
              Notifications <span className="badge">{channels.length} on</span>
              <RevealIndicator />
            </RevealTrigger>
          </RevealHeading>
          <div data-slot="actions">
            <button type="button" className="button" onClick={() => setChannels(channels.length ? [] : CHANNELS)}>
              {channels.length ? 'Mute' : 'Unmute'}
            </button>
          </div>
        </div>
        <RevealContent>
          <RevealAccordion arrowKeys items={CHANNELS.map(channel)} />
        </RevealContent>
      </RevealRoot>
      <RevealRoot as="section" animate={slide()}>
        <RevealHeading level={2}>
          <RevealTrigger>
            Privacy
            <RevealIndicator />
          </RevealTrigger>
        </RevealHeading>
        <RevealContent>Only members of your team can see your projects.</RevealContent>
      </RevealRoot>
    </RevealGroup>
  )
}
