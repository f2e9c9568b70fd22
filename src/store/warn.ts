const given = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** Warns once for each subject. Call it behind a `process.env.NODE_ENV` test. */
export function warn(subject: object, message: string) {
  const messages = given.get(subject) ?? new Set()
  if (messages.has(message)) return
  given.set(subject, messages.add(message))
  console.warn(`reveal-hooks: ${message}`)
}

const wasControlled = /* @__PURE__ */ new WeakMap<object, boolean>()

/** The warnings common to a panel's `open` and a group's `value`. */
export function checkControl<Options extends { store?: object }>(
  subject: object,
  options: Options,
  controlled: keyof Options & string,
  initial: keyof Options & string,
) {
  const isControlled = options[controlled] !== undefined
  if (options[initial] !== undefined && isControlled) {
    warn(
      subject,
      `Both \`${controlled}\` and \`${initial}\` are set, so \`${initial}\` is ignored. Keep \`${controlled}\` to own the state, or \`${initial}\` to leave it to the library.`,
    )
  } else if (options[initial] !== undefined && options.store) {
    warn(
      subject,
      `A \`store\` brings its own state, so \`${initial}\` is ignored. Pass \`${initial}\` to the function that creates the store.`,
    )
  }
  if (wasControlled.get(subject) === !isControlled) {
    warn(
      subject,
      `\`${controlled}\` switched from ${isControlled ? 'uncontrolled to controlled' : 'controlled to uncontrolled'}. Give it a value other than undefined in every render, or in none.`,
    )
  }
  wasControlled.set(subject, isControlled)
}
