/** On a pipe `isTTY` is undefined, despite its type. */
export const isTerminal = ({ isTTY }: { isTTY?: boolean }): boolean =>
  isTTY === true && process.env.TERM !== 'dumb';
