import { type ReactNode, StrictMode, useLayoutEffect } from 'react'
import './stage.css'

interface StageProps {
  theme?: string
  title: string
  shows?: string
  tryThis?: string
  children: ReactNode
}

/** Backticks mark code, as they do in the manual. */
const withCode = (text = '') => text.split('`').map((part, i) => (i % 2 ? <code key={part}>{part}</code> : part))

export function Stage({ theme = 'system', title, shows, tryThis, children }: StageProps) {
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])
  return (
    <StrictMode>
      <main className={shows ? 'page' : 'page wide'}>
        {shows && (
          <header className="introduction">
            <h1>{title}</h1>
            <p>{withCode(shows)}</p>
            <p>
              <strong>Try:</strong> {withCode(tryThis)}
            </p>
          </header>
        )}
        {children}
      </main>
    </StrictMode>
  )
}
