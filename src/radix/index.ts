// No 'use client' here: a Server Component cannot read `.Root` off a client reference.

/** Radix's accordion: `Root`, `Item`, `Header`, `Trigger` and `Content`. */
export * as Accordion from './accordion'
/** Radix's collapsible: `Root`, `Trigger` and `Content`. */
export * as Collapsible from './collapsible'
