// V8 gives a list room for 17 at its first push, and a project keeps several lists of one or two for
// every method and test. These two keep such lists at their size.

export const rightSized = <Item>(items: Item[]): Item[] => items.slice();

/** The list with one more item. Use the result: it may be a new list. */
export function withItem<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  if (items.length === 1) return [items[0] as Item, item];
  items.push(item);
  return items;
}

/** Up to this length, searching a list is as quick as an index, and takes no memory. */
export const MOST_WITHOUT_INDEX = 32;
