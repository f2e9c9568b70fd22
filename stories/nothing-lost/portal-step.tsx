import { createPortal } from 'react-dom'
import { RevealClose, RevealContent, RevealPanel, RevealRoot, RevealTrigger, slide } from 'reveal-hooks'

const Step = () => (
  <RevealRoot focusOnOpen closeOnEscape animate={slide()}>
    <RevealTrigger className="button">Add a webhook</RevealTrigger>
    {createPortal(
      <RevealContent className="card overlay">
        <div className="body" style={{ paddingTop: '1rem' }}>
          <label className="field">
            Endpoint
            <input type="url" placeholder="https://example.com/hook" />
          </label>
          <RevealClose className="button">Back</RevealClose>
        </div>
      </RevealContent>,
      document.body,
    )}
  </RevealRoot>
)

export const PortalStep = () => (
  // Kept mounted, so the step in the portal would stay on screen if it did not close with this panel.
  <RevealPanel
    className="card"
    keepMounted
    content={
      <div className="body">
        <Step />
      </div>
    }
  >
    <RevealPanel.Top className="top">
      <h2>Integrations</h2>
      <RevealTrigger className="button">Manage</RevealTrigger>
    </RevealPanel.Top>
  </RevealPanel>
)
