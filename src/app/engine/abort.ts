/** Whether a job ended because it was cancelled or superseded, which is no fault. */
export function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === 'AbortError';
}

export function abortError(): Error {
  return new DOMException('The job was cancelled.', 'AbortError');
}
