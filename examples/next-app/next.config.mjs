export default {
  // The repository has a lockfile of its own, which Next.js would otherwise take for this app's root.
  turbopack: { root: import.meta.dirname },
  outputFileTracingRoot: import.meta.dirname,
}
