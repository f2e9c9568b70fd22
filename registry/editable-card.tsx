'use client'
import { type ComponentProps, createContext, type ReactNode, useContext, useId } from 'react'
import {
  keepInPlace,
  RevealForm,
  slide,
  type UseRevealEditorOptions,
  type UseRevealEditorResult,
  type UseRevealOptions,
  useReveal,
  useRevealEditor,
} from 'reveal-hooks'
import { cn } from '@/lib/utils'

const BUTTON = cn(
  'inline-flex h-8 shrink-0 items-center rounded-md border bg-background px-3 text-sm font-medium hover:bg-muted',
  'outline-offset-2 outline-ring focus-visible:outline-2 aria-disabled:opacity-50',
)
const PRIMARY_BUTTON = cn(BUTTON, 'border-transparent bg-primary text-primary-foreground hover:bg-primary/90')

const STATUS = { idle: '', dirty: 'Unsaved changes', saving: 'Saving…', saved: 'Saved', error: 'Not saved' }

const EditorContext = createContext<Pick<UseRevealEditorResult, 'error' | 'getErrorProps'> | null>(null)

type EditableCardProps<Draft, Output> = Omit<ComponentProps<'section'>, 'title' | 'children'> &
  Pick<UseRevealOptions, 'group' | 'value' | 'defaultOpen'> &
  Pick<UseRevealEditorOptions<Draft, Output>, 'onSave' | 'schema' | 'onSaved' | 'autoSaveMs' | 'storage'> & {
    title: ReactNode
    description?: ReactNode
    footer?: ReactNode
    /** What is saved today. */
    record: Draft
    children: (editor: UseRevealEditorResult<Draft>) => ReactNode
  }

/** A card whose title and footer stay in sight while its children, the fields of a record, open between them. */
export function EditableCard<Draft, Output = never>({
  title,
  description,
  footer,
  group,
  value,
  defaultOpen,
  record,
  schema,
  onSave,
  onSaved,
  autoSaveMs,
  storage,
  className,
  children,
  ...props
}: EditableCardProps<Draft, Output>) {
  const titleId = useId()
  const reveal = useReveal({
    group,
    value,
    defaultOpen,
    focusOnOpen: true,
    closeOnEscape: true,
    animate: slide(),
    plugins: [keepInPlace()],
  })
  const editor = useRevealEditor(reveal, { value: record, schema, onSave, onSaved, autoSaveMs, storage })
  const { error, isSaving } = editor
  // A save that has been sent cannot be called back. `disabled` would take Cancel's focus when an autosave starts.
  const cancelProps = editor.getDiscardProps({
    className: BUTTON,
    'aria-disabled': isSaving,
    onClick(event) {
      if (isSaving) event.preventDefault()
    },
  })
  return (
    <section
      data-slot="editable-card"
      {...reveal.getRootProps({
        ...props,
        className: cn('rounded-xl border bg-card text-sm text-card-foreground shadow-xs', className),
      })}
    >
      <div className="flex items-center gap-3 p-4">
        <div className="min-w-0 flex-1 wrap-break-word">
          <h3 id={titleId} className="text-base font-medium">
            {title}
          </h3>
          {description && <div className="text-muted-foreground">{description}</div>}
        </div>
        <span {...editor.getStatusProps({ className: 'text-xs text-muted-foreground' })}>{STATUS[editor.status]}</span>
        <button {...reveal.getTriggerProps({ className: BUTTON, 'aria-labelledby': `${reveal.triggerId} ${titleId}` })}>
          Edit
        </button>
      </div>
      {reveal.isMounted && (
        <div {...reveal.getContentProps()}>
          {/* This lets widgets inside call `useRevealField`, and starts them afresh after Cancel. */}
          <RevealForm panel={reveal.store} className="grid gap-4 px-4 pb-4">
            <EditorContext.Provider value={editor}>{children(editor)}</EditorContext.Provider>
            <div className="flex gap-2">
              <button {...editor.getSaveProps({ className: PRIMARY_BUTTON })}>Save</button>
              <button {...cancelProps}>Cancel</button>
            </div>
          </RevealForm>
        </div>
      )}
      {error && <p {...editor.getErrorProps({ className: 'px-4 pb-4 text-destructive' })}>{error.message}</p>}
      {footer && <div className="border-t px-4 py-3 text-muted-foreground">{footer}</div>}
    </section>
  )
}

/** What the schema or the server has said about one field. It also marks that field invalid. */
export function EditableCardError({ name, className, ...props }: ComponentProps<'p'> & { name: string }) {
  const editor = useContext(EditorContext)
  if (!editor) throw new Error('Render <EditableCardError> inside an <EditableCard>.')
  const message = editor.error?.fields?.[name]
  if (!message) return null
  return (
    <p {...editor.getErrorProps({ ...props, field: name, className: cn('text-destructive', className) })}>{message}</p>
  )
}
