/** An answer other than success. */
export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    Object.assign(this, { status, headers });
  }
}

export function refuseUnless(condition, message, status = 422) {
  if (!condition) throw new Refusal(status, message);
}

/** An interceptor's handler that refuses the request. */
export const refuse = (status, message, headers) => () => {
  throw new Refusal(status, message, headers);
};
