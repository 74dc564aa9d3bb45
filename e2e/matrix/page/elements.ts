// Finds elements in a document and in its shadow trees, which no selector reaches.

const shadowRoots = new WeakMap<Element, ShadowRoot>();

/** A closed tree can be had only from the call that makes it. */
export function followShadowRoots(): void {
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    const root = attachShadow.call(this, options);
    shadowRoots.set(this, root);
    return root;
  };
}

/** In tree order. A worker has none. */
export function findAll<T extends Element>(
  selector: string,
  root: ParentNode | undefined = self.document,
): T[] {
  const found: T[] = [];
  root?.querySelectorAll("*").forEach((element) => {
    if (element.matches(selector)) found.push(element as T);
    const shadow = element.shadowRoot ?? shadowRoots.get(element);
    if (shadow) found.push(...findAll<T>(selector, shadow));
  });
  return found;
}

export function findFrames(): HTMLIFrameElement[] {
  return findAll("iframe, frame");
}
