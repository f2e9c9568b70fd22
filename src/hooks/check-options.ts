const isStore = (value: unknown) => typeof (value as { getState?: unknown }).getState === 'function'

/** Catches, in development, the mistakes that would otherwise fail far from their cause. */
export function checkPanelOptions(
  options: Partial<Record<'group' | 'store' | 'parent' | 'panel' | 'animate' | 'plugins', unknown>>,
) {
  for (const name of ['group', 'store', 'parent', 'panel'] as const) {
    const value = options[name]
    if (value && (!isStore(value) || 'openAll' in (value as object) !== (name === 'group'))) {
      const hook = name === 'group' ? 'useRevealGroup' : 'useReveal'
      throw new TypeError(
        `reveal-hooks: \`${name}\` is not a ${name === 'group' ? 'group' : 'panel'}'s store. Pass the \`store\` that ${hook}() returns, not its whole result.`,
      )
    }
  }
  const { animate = 'css', plugins = [] } = options
  if (animate !== 'css' && animate !== false && typeof animate !== 'function') {
    throw new TypeError(
      `reveal-hooks: \`animate\` is ${JSON.stringify(animate)}. Pass 'css', false, or a driver such as slide().`,
    )
  }
  if (!Array.isArray(plugins) || plugins.some((plugin) => typeof plugin === 'function')) {
    throw new TypeError(
      'reveal-hooks: `plugins` is a list of what plugin functions return. Write plugins: [keepInPlace()].',
    )
  }
}
