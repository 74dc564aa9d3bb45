// What one part of the view does for another that must not import it.
import type { ViewContext } from "./context";

/** The module that needs the service declares it, and a capability provides it for each context. */
export class Service<Provider> {
  private readonly providers = new WeakMap<ViewContext, Provider>();

  provide(context: ViewContext, provider: Provider): void {
    this.providers.set(context, provider);
  }

  /** Undefined if the bundle lacks the capability. */
  of(context: ViewContext): Provider | undefined {
    return this.providers.get(context);
  }
}
