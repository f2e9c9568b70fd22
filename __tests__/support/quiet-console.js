// Every test fails if it leaves anything on the console that it has not taken with `takeLogs`.
import { afterEach, beforeEach, expect, vi } from 'vitest'

beforeEach(() => {
  globalThis.testLogs = []
  const log = (...parts) => globalThis.testLogs.push(parts.map(String).join(' '))
  vi.spyOn(console, 'error').mockImplementation(log)
  vi.spyOn(console, 'warn').mockImplementation(log)
  vi.stubGlobal('reportError', log)
})

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(globalThis.testLogs).toEqual([])
})
