// Vite's dev server. It compiles modules as the page asks for them, so there is nothing to scan
// beforehand, and the shim has every feature that is not excluded.
import type { Plugin, ResolvedConfig } from "vite";
import { type Shim, generator } from "./generate";
import type { Options } from "./options";
import { logOf } from "./vite-config";

const FOLDER = "@webglshim/";
const PART_NAMES = ["on-webgl1.js", "on-webgl2.js"];

export function devServerPlugin(options: Options): Plugin {
  const generate = generator(options);
  let config: ResolvedConfig;
  const address = (name: string): string => config.base + FOLDER + name;

  return {
    name: "webglshim:dev",
    // After Vite has rewritten a worker's imports, which must leave ours alone.
    enforce: "post",
    apply: "serve",

    configResolved(resolved) {
      config = resolved;
    },

    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const name = request.url?.split(`/${FOLDER}`)[1];
        if (!name) return next();
        generate(null, config.root, logOf(config)).then((shim) => {
          const script = shim ? scriptsOf(shim, options.lazy ?? true).get(name) : "";
          if (script === undefined) return next();
          response
            .writeHead(200, { "Content-Type": "text/javascript", "Cache-Control": "no-cache" })
            .end(script);
        }, next);
      });
    },

    transformIndexHtml: {
      order: "post",
      handler: () => [{ tag: "script", attrs: { src: address("page.js") }, injectTo: "head-prepend" }],
    },

    transform: {
      order: "post",
      handler(code, id) {
        const type = /[?&]worker_file&type=(\w+)/.exec(id)?.[1];
        if (!type) return null;
        const whole = JSON.stringify(address("whole.js"));
        // On the line of Vite's own import, so that the source map holds.
        return {
          code: (type == "classic" ? `importScripts(${whole});` : `import ${whole};`) + code,
          map: null,
        };
      },
    },
  };
}

function scriptsOf(shim: Shim, lazy: boolean): Map<string, string> {
  return new Map([
    ["page.js", lazy ? `${shim.writeTag}(${JSON.stringify(PART_NAMES)});\n` : shim.whole],
    ["whole.js", shim.whole],
    ...PART_NAMES.map((name, host): [string, string] => [name, shim.parts[host]]),
  ]);
}
