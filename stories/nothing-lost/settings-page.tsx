import { zodResolver } from '@hookform/resolvers/zod'
import * as AlertDialog from '@radix-ui/react-alert-dialog'
import { useEffect, useRef, useState } from 'react'
import { useForm } from 'react-hook-form'
import {
  createMemoryRouter,
  Link,
  Outlet,
  RouterProvider,
  useBlocker,
  useLocation,
  useOutletContext,
} from 'react-router'
import {
  RevealErrorMessage,
  RevealGroup,
  RevealPanel,
  RevealSave,
  useRevealDrafts,
  useRevealPanelState,
} from 'reveal-hooks'
import { useRevealHookForm } from 'reveal-hooks/react-hook-form'
import { z } from 'zod'

const SETTINGS = [
  { label: 'Display name', initial: 'Storefront', rule: z.string().trim().min(2, 'Use two letters or more.') },
  { label: 'Billing email', initial: 'billing@example.com', rule: z.email('That is not an email address.') },
]

async function send(text: string) {
  await new Promise((resolve) => setTimeout(resolve, 400))
  if (text.includes('admin')) throw new Error('“admin” is reserved.')
}

interface QuestionProps {
  isOpen: boolean
  onDiscard: () => void
  onStay: () => void
  onGone?: () => void
}

function Question({ isOpen, onDiscard, onStay, onGone }: QuestionProps) {
  return (
    <AlertDialog.Root open={isOpen} onOpenChange={onStay}>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className="backdrop" />
        <AlertDialog.Content className="card stack question" onCloseAutoFocus={onGone}>
          <AlertDialog.Title>Discard your changes?</AlertDialog.Title>
          <AlertDialog.Description>They have not been saved.</AlertDialog.Description>
          <div className="row">
            <AlertDialog.Cancel className="button primary">Keep editing</AlertDialog.Cancel>
            <button type="button" className="button" onClick={onDiscard}>
              Discard
            </button>
          </div>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  )
}

const useSaved = () => useState(Object.fromEntries(SETTINGS.map(({ label, initial }) => [label, { text: initial }])))

/** Holds what has been saved, above both pages. */
const Layout = () => <Outlet context={useSaved()} />

interface FormProps {
  setting: (typeof SETTINGS)[number]
  saved: { text: string }
  onSaved: (saved: { text: string }) => void
}

function SettingForm({ setting, saved, onSaved }: FormProps) {
  const resolver = zodResolver(z.object({ text: setting.rule }))
  const form = useForm({ resolver, defaultValues: saved, mode: 'onChange' })
  const editor = useRevealHookForm(form, useRevealPanelState(), {
    value: saved,
    whenDirty: 'ask',
    onSave: (next) => send(next.text).then(() => onSaved(next)),
  })

  const problem = form.formState.errors.text?.message
  return (
    <form {...editor.getFormProps({ className: 'body' })}>
      <label className="field">
        New {setting.label.toLowerCase()}
        <input {...form.register('text')} aria-invalid={!!problem} />
        {problem && <span {...editor.getErrorProps({ field: 'text', className: 'error' })}>{problem}</span>}
      </label>
      <div className="row">
        <RevealSave className="button primary">Save</RevealSave>
        <RevealPanel.Close className="button">Cancel</RevealPanel.Close>
      </div>
      <Question isOpen={editor.isAsking} onDiscard={editor.discard} onStay={editor.keepEditing} />
    </form>
  )
}

function Setting({ setting }: Pick<FormProps, 'setting'>) {
  const [all, setAll] = useOutletContext<ReturnType<typeof useSaved>>()
  const saved = all[setting.label]
  const onSaved = (next: { text: string }) => setAll((it) => ({ ...it, [setting.label]: next }))
  const form = <SettingForm {...{ setting, saved, onSaved }} />
  return (
    <RevealPanel className="card" value={setting.label} focusOnOpen closeOnEscape content={form}>
      <RevealPanel.Top className="top">
        <h3>{setting.label}</h3>
        <span className="badge if-saving">Saving…</span>
        <RevealPanel.Trigger className="button" aria-label={`Edit ${setting.label}`}>
          Edit
        </RevealPanel.Trigger>
      </RevealPanel.Top>
      <RevealPanel.Bottom className="bottom">
        <RevealErrorMessage className="error" />
        {saved.text}
      </RevealPanel.Bottom>
    </RevealPanel>
  )
}

function Settings() {
  const { hasDrafts } = useRevealDrafts()
  const blocker = useBlocker(hasDrafts)
  const home = useRef<HTMLAnchorElement>(null)
  const hasNavigated = useLocation().key !== 'default'
  // A save that was on its way may leave nothing to ask about.
  useEffect(() => void (hasDrafts || blocker.proceed?.()), [hasDrafts, blocker])
  useEffect(() => void (hasNavigated && home.current?.focus()), [hasNavigated])
  return (
    <section className="stack">
      <h2>Settings</h2>
      <p className="muted">
        <Link ref={home} to="/home">
          Home
        </Link>{' '}
        › Settings
      </p>
      <RevealGroup>
        {SETTINGS.map((setting) => (
          <Setting key={setting.label} setting={setting} />
        ))}
      </RevealGroup>
      <Question
        isOpen={blocker.state === 'blocked'}
        onDiscard={() => blocker.proceed?.()}
        onStay={() => blocker.reset?.()}
        onGone={() => home.current?.focus()}
      />
    </section>
  )
}

const PAGES = [
  { path: '/', element: <Settings /> },
  {
    path: '/home',
    element: (
      <Link ref={(link) => link?.focus()} to="/">
        Back to the settings
      </Link>
    ),
  },
]

export function SettingsPage() {
  const [router] = useState(() => createMemoryRouter([{ element: <Layout />, children: PAGES }]))
  return <RouterProvider router={router} />
}
