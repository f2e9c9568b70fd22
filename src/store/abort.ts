let aborted: AbortSignal | undefined

/** Made on first use, since some edge runtimes allow no signal while a module loads. */
export function abortedSignal() {
  aborted ??= AbortSignal.abort()
  return aborted
}

/** All share one `AbortError`, because making one takes a stack trace. */
export const abort = (controller: AbortController) => controller.abort(abortedSignal().reason)
