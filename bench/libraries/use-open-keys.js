import { useCallback, useState } from 'react'

/** The owner's state, for libraries that have no group or no "open all" of their own. */
export function useOpenKeys({ keys, controls }) {
  const [openKeys, setOpenKeys] = useState([])
  controls.openAll = () => setOpenKeys(keys)
  const toggle = useCallback((key) => setOpenKeys((open) => (open.includes(key) ? [] : [key])), [])
  return { openKeys, setOpenKeys, toggle }
}
