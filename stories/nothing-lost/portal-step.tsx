import { useState } from 'react'
import { createPortal } from 'react-dom'
import {
  RevealClose,
  RevealContent,
  RevealErrorMessage,
  RevealForm,
  RevealPanel,
  RevealRoot,
  RevealSave,
  RevealTrigger,
  slide,
} from 'reveal-hooks'

const Step = ({ add }: { add: (endpoint: string) => void }) => (
  <RevealRoot as="div" className="row" focusOnOpen closeOnEscape animate={slide()}>
    <RevealTrigger className="button">Add a webhook</RevealTrigger>
    <span className="badge if-dirty">Unsaved</span>
    {createPortal(
      <RevealContent className="card overlay">
        <RevealForm
          className="body"
          style={{ paddingTop: '1rem' }}
          noValidate
          onSave={(fields) => add(`${fields.get('endpoint')}`)}
        >
          <label className="field">
            Endpoint
            <input name="endpoint" type="url" required placeholder="https://example.com/hook" />
          </label>
          <RevealErrorMessage field="endpoint" className="error" />
          <div className="row">
            <RevealSave className="button primary">Add</RevealSave>
            <RevealClose className="button">Back</RevealClose>
          </div>
        </RevealForm>
      </RevealContent>,
      document.body,
    )}
  </RevealRoot>
)

export function PortalStep() {
  const [endpoints, setEndpoints] = useState<string[]>([])
  function add(endpoint: string) {
    if (!/^https:\/\/\S+$/.test(endpoint)) throw { fields: { endpoint: 'Enter an address that starts with https://.' } }
    if (endpoints.includes(endpoint)) throw { fields: { endpoint: 'That one is in the list already.' } }
    setEndpoints([...endpoints, endpoint])
  }
  const webhooks = (
    <div className="body">
      {endpoints.map((endpoint) => (
        <p key={endpoint}>{endpoint}</p>
      ))}
      <Step add={add} />
    </div>
  )
  return (
    <RevealPanel className="card" content={webhooks}>
      <RevealPanel.Top className="top">
        <h2>Integrations</h2>
        <RevealTrigger className="button">Manage</RevealTrigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">Webhooks: {endpoints.length}</RevealPanel.Bottom>
    </RevealPanel>
  )
}
