// V8 keeps a whole file in memory for as long as any slice of it lives. So what an outline holds on to
// is a copy, which all files share.
const copies = new Map<string, string>();

// V8 copies shorter slices by itself.
const SHORTEST_SLICE = 13;

/** The same bytes, no longer tied to the text that they were cut from. */
export function intern(bytes: string): string {
  if (bytes.length < SHORTEST_SLICE) return bytes;
  let copy = copies.get(bytes);
  if (copy === undefined) {
    copy = Buffer.from(bytes, 'latin1').toString('latin1');
    copies.set(copy, copy);
  }
  return copy;
}

/** For a process that lives on. Outlines keep their copies, and only stop sharing them with later ones. */
export function forgetInterned(): void {
  copies.clear();
}
