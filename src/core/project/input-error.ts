/** A fault that the user can mend. Its message has the place and the next step, and needs no stack trace. */
export class InputError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
