import { onTestFinished, vi } from 'vitest';

/** Collects what is passed to `console.warn` during the test. */
export function collectWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
  onTestFinished(() => spy.mockRestore());
  return warnings;
}
