// Which entries get the shim.

export interface Inspection<Node> {
  code: string;
  imports: Iterable<Node>;
}

/**
 * Whether an entry may draw. One that cannot is left alone, so that a login page or a service worker
 * pays nothing. `inspect` gives null for code that the bundler does not see.
 */
export async function reachesWebGL<Node>(
  entries: Iterable<Node>,
  inspect: (node: Node) => Inspection<Node> | null | Promise<Inspection<Node> | null>,
): Promise<boolean> {
  const nodes = new Set(entries);
  // A set's iterator also visits what is added meanwhile.
  for (const node of nodes) {
    const found = await inspect(node);
    if (!found || /webgl|getContext/i.test(found.code)) return true;
    for (const imported of found.imports) nodes.add(imported);
  }
  return false;
}

export function eagerNote(entry: string, reason: string): string {
  return `${entry} ${reason}, so it cannot wait for the shim, and holds all of it; set lazy: false to accept that`;
}
