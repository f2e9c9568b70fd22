'use client'
import type { ReactNode } from 'react'
import { keepInPlace, slide, useReveal, useRevealEditor } from 'reveal-hooks'

interface EditableCardProps {
  title: ReactNode
  footer: ReactNode
  /** The card closes when this returns or resolves, and shows the error if it throws. */
  onSave: (fields: FormData) => unknown
  children: ReactNode
}

const BUTTON = 'rounded-md border border-slate-300 px-3 py-1.5 text-sm font-medium'

export function EditableCard({ title, footer, onSave, children }: EditableCardProps) {
  const reveal = useReveal({ focusOnOpen: true, closeOnEscape: true, animate: slide(), plugins: [keepInPlace()] })
  const editor = useRevealEditor(reveal, { onSave })
  return (
    <section
      {...reveal.getRootProps({
        className: 'rounded-xl border border-slate-200 bg-white data-[state=open]:border-indigo-600',
      })}
    >
      <header className="flex items-center gap-3 p-4">
        <h2 className="flex-1 font-semibold">{title}</h2>
        {editor.isDirty && <span className="text-sm text-slate-600">{editor.isSaving ? 'Saving…' : 'Unsaved'}</span>}
        <button {...reveal.getTriggerProps({ className: BUTTON })}>Edit</button>
      </header>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          <form {...editor.getFormProps({ className: 'grid gap-3 px-4 pb-4' })}>
            {children}
            <div className="flex gap-2">
              <button
                {...editor.getSaveProps({ className: `${BUTTON} bg-indigo-700 text-white aria-busy:opacity-60` })}
              >
                Save
              </button>
              <button {...editor.getDiscardProps({ className: BUTTON })}>Cancel</button>
            </div>
          </form>
        </div>
      )}
      <footer className="border-t border-slate-200 px-4 py-2 text-sm text-slate-600">
        {editor.error && <p {...editor.getErrorProps({ className: 'text-red-700' })}>{editor.error.message}</p>}
        {footer}
      </footer>
    </section>
  )
}
