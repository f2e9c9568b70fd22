/** Stands in for shadcn/ui's, which the registry's components import. */
export const cn = (...names) => names.filter(Boolean).join(' ')
