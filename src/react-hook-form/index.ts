export { type UseRevealHookFormOptions, useRevealHookForm } from './use-reveal-hook-form'
