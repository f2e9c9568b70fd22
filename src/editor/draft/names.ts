// A field's name is a path, and apps and servers each spell that in their own way.

/** `lines[0].qty`, `lines.0.qty` and `lines[0][qty]` all have the same steps. */
export const stepsOf = (name: string) => name.split(/[.[\]]/).filter(Boolean)

/** The one spelling by which names are compared. */
export const dotted = (name: string) => stepsOf(name).join('.')

/** Whether a control or a field is `name`, or a part of it. */
export function isNamed(name: string) {
  const whole = dotted(name)
  return (part: { name: string }) => part.name === name || `${dotted(part.name)}.`.startsWith(`${whole}.`)
}
