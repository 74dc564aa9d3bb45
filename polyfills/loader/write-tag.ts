// What the Vite plug-in puts at the head of a page.
import { hostInNeed } from "./probe";

/**
 * Has the parser run the part for this kind of host, if there is one, before the rest of the page.
 * Only a written tag holds the parser up, and with it the app's scripts keep their order and their events.
 */
export default function writeTag(parts: string[]): void {
  const host = hostInNeed();
  if (host == null) return;
  const loader = document.currentScript as HTMLScriptElement;
  const script = document.createElement("script");
  script.src = new URL(parts[host], loader.src).href;
  if (loader.nonce) script.setAttribute("nonce", loader.nonce);
  document.write(script.outerHTML);
}
