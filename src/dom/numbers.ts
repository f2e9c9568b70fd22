export const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value))

export const mix = (from: number, to: number, fraction: number) => from + (to - from) * fraction
