import { RevealPanel, type RevealPanelProps } from 'reveal-hooks'

export function Playground(props: RevealPanelProps) {
  const editor = (
    <div className="body">
      <label className="field">
        Project name
        <input defaultValue="Storefront" />
      </label>
      <RevealPanel.Close className="button primary">Done</RevealPanel.Close>
    </div>
  )
  return (
    <RevealPanel className="card" content={editor} {...props}>
      <RevealPanel.Top className="top">
        <h2>Project</h2>
        <RevealPanel.Trigger className="button">Edit</RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">{({ phase }) => `This panel is ${phase}.`}</RevealPanel.Bottom>
    </RevealPanel>
  )
}
