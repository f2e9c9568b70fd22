import { useRevealDrafts } from 'reveal-hooks'

export function useLeaveCheck() {
  const { hasDrafts, discardAll } = useRevealDrafts()
  return function onNavigate(event: { preventDefault(): void }) {
    if (!hasDrafts) return
    if (confirm('Discard your unsaved changes?')) discardAll()
    else event.preventDefault()
  }
}
