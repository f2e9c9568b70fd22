export { type SpringOptions, spring } from './spring'
