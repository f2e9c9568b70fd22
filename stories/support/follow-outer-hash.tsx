import { useEffect } from 'react'

function copyHash() {
  const { hash } = window.parent.location
  if (hash && hash !== location.hash) location.replace(location.pathname + location.search + hash)
}

/** A story runs in a frame, which does not hear of a fragment in the address that the user sees. */
export function FollowOuterHash() {
  useEffect(() => {
    copyHash()
    window.parent.addEventListener('hashchange', copyHash)
    return () => window.parent.removeEventListener('hashchange', copyHash)
  }, [])
  return null
}
