import type { ComponentProps } from 'react'
import { cn } from '@/lib/utils'

export function Button({ className, ...props }: ComponentProps<'button'>) {
  return <button type="button" className={cn('h-8 rounded-md border px-3 text-sm font-medium', className)} {...props} />
}
