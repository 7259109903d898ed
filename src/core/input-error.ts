/** A fault that the user can fix. Its message has the place and the next step, and needs no stack trace. */
export class InputError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function explain(error: unknown): string {
  return error instanceof InputError
    ? error.message
    : `Unexpected error: ${messageOf(error)}. Please report it.`;
}
