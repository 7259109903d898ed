import type { Text } from './bytes.js';

/** A sentence that keeps the user's text apart from ours, so that each output can quote it safely. */
export type Message = readonly (string | { code: Text })[];

/** In say`...`, a string value is the user's text. Numbers and phrases are ours. */
export function say(words: TemplateStringsArray, ...values: (Text | number | Message)[]): Message {
  const message: Message[number][] = [];
  words.forEach((text, index) => {
    const value = values[index];
    if (typeof value === 'string') message.push(text, { code: value });
    else if (typeof value === 'object') message.push(text, ...value);
    else message.push(text + String(value ?? ''));
  });
  return message;
}

export function plainText(phrase: Message): string {
  return phrase.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}

// Not toLocaleString(), whose first call loads locale data for longer than a small run takes.
export const withSeparators = (amount: number): string => String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');

export function count(amount: number, noun: string): string {
  return `${withSeparators(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

/** "a, b, c and 4 more". */
export function listOf<Item>(items: readonly Item[], nameOf: (item: Item) => Text, most = 3): Message {
  const shown = items.slice(0, most).flatMap((item, index) => [index ? ', ' : '', ...say`${nameOf(item)}`]);
  return items.length > most ? [...shown, ` and ${items.length - most} more`] : shown;
}
