// The HTML pages of a Vite build.
import path from "node:path";
import type { HtmlTagDescriptor, IndexHtmlTransformContext, ResolvedConfig } from "vite";
import { entryBehind } from "./facade";

/** What is left for the scan to read: classic scripts, shaders in tags, and modules from other sites. */
export function withoutBundledScripts(html: string): string {
  return html.replace(/<script\b([^>]*)>[^]*?<\/script\s*>/gi, (script, attributes: string) => {
    const isBundled =
      /\btype\s*=\s*["']?module\b/i.test(attributes) && !/\bsrc\s*=\s*["']?(https?:)?\/\//i.test(attributes);
    // The lines of the rest keep their numbers.
    return isBundled ? script.replace(/.+/g, "") : script;
  });
}

/** The address of an output file, as Vite writes its own into that page. */
export function addressFrom(page: string, file: string, config: ResolvedConfig): string {
  const hostId = page.slice(1);
  const custom = config.experimental.renderBuiltUrl?.(file, {
    type: "asset",
    hostId,
    hostType: "html",
    ssr: false,
  });
  if (typeof custom == "string") return custom;
  const isRelative = custom?.relative ?? (config.base == "./" || config.base == "");
  return encodeURI(
    isRelative ? "./" + path.posix.relative(path.posix.dirname(hostId), file) : decodeURI(config.base) + file,
  );
}

/** Behind a facade, an entry would be fetched a round trip later, and its styles after the first paint. */
export function tagsForFacades(
  { chunk, bundle }: IndexHtmlTransformContext,
  address: (file: string) => string,
): HtmlTagDescriptor[] {
  // SystemJS fetches legacy chunks in its own way, and they hold their styles.
  if (!chunk || !bundle || chunk.fileName.includes("-legacy")) return [];
  const chunks = new Map(
    Object.values(bundle).flatMap((file) => (file.type == "chunk" ? [[file.fileName, file]] : [])),
  );
  const styles = new Set<string>();
  const scripts = new Set<string>();
  const seen = new Set<string>();
  const visit = (name: string, isBehindFacade: boolean): void => {
    const visited = chunks.get(name);
    if (!visited || seen.has(name)) return;
    seen.add(name);
    for (const imported of visited.imports) visit(imported, isBehindFacade);
    for (const entry of visited.moduleIds.map(entryBehind)) {
      const holder = entry && [...chunks.values()].find((each) => each.moduleIds.includes(entry));
      if (holder) visit(holder.fileName, true);
    }
    if (!isBehindFacade) return;
    scripts.add(name);
    for (const style of visited.viteMetadata?.importedCss ?? []) styles.add(style);
  };
  visit(chunk.fileName, false);

  const link = (rel: string, file: string): HtmlTagDescriptor => ({
    tag: "link",
    attrs: { rel, crossorigin: true, href: address(file) },
    injectTo: "head",
  });
  return [
    ...[...scripts].map((file) => link("modulepreload", file)),
    ...[...styles].map((file) => link("stylesheet", file)),
  ];
}
