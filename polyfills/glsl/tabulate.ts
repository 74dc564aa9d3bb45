/** The list of `item(0)` to `item(length - 1)`. */
export function tabulate<T>(length: number, item: (index: number) => T): T[] {
  const items: T[] = [];
  for (let i = 0; i < length; i++) items.push(item(i));
  return items;
}
