import { warn } from './warn'

/** `value` if it is a usable length or duration, else `fallback`. */
export function amount(name: string, value: number | undefined, fallback: number) {
  if (Number.isFinite(value) && (value as number) >= 0) return value as number
  if (process.env.NODE_ENV !== 'production' && value !== undefined) {
    warn({}, `\`${name}\` is ${value}, so ${fallback} is used. Pass a finite number, 0 or more.`)
  }
  return fallback
}
