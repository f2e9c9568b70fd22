'use client'
import { type FormEvent, type ReactNode, useState } from 'react'
import { keepInPlace, slide, useReveal } from 'reveal-hooks'

interface EditableCardProps {
  title: ReactNode
  footer: ReactNode
  /** The card closes when this returns or resolves, and shows the error if it throws. */
  onSave: (form: FormData, signal: AbortSignal) => unknown
  children: ReactNode
}

const BUTTON = 'rounded-md border border-slate-300 px-3 py-1.5 text-sm font-medium'

export function EditableCard({ title, footer, onSave, children }: EditableCardProps) {
  const [error, setError] = useState('')
  const reveal = useReveal({
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
    onOpenChange: () => setError(''),
  })

  async function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault()
    try {
      await onSave(new FormData(event.currentTarget), reveal.signal)
      if (!reveal.signal.aborted) reveal.close()
    } catch (failure) {
      if (!reveal.signal.aborted) setError(failure instanceof Error ? failure.message : 'It could not be saved.')
    }
  }

  return (
    <section
      {...reveal.getRootProps({
        className: 'rounded-xl border border-slate-200 bg-white data-[state=open]:border-indigo-600',
      })}
    >
      <header className="flex items-center justify-between p-4">
        <h2 className="font-semibold">{title}</h2>
        <button {...reveal.getTriggerProps({ className: BUTTON })}>Edit</button>
      </header>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form className="grid gap-3 px-4 pb-4" onSubmit={submit}>
            {children}
            {error && (
              <p role="alert" className="text-sm text-red-700">
                {error}
              </p>
            )}
            <div className="flex gap-2">
              <button type="submit" className={`${BUTTON} bg-indigo-700 text-white`}>
                Save
              </button>
              <button {...reveal.getCloseProps({ className: BUTTON })}>Cancel</button>
            </div>
          </form>
        </div>
      )}
      <footer className="border-t border-slate-200 px-4 py-2 text-sm text-slate-600">{footer}</footer>
    </section>
  )
}
