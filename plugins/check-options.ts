import type { Options } from "./options";

const kinds: Record<keyof Options, string> = {
  lazy: "boolean",
  features: "list",
  exclude: "list",
  scan: "list",
  ignore: "list",
  strict: "boolean",
  allow: "list",
  install: "object",
};

const installKinds: Record<keyof NonNullable<Options["install"]>, string> = {
  quiet: "boolean",
  loopCap: "number",
};

/** Most configuration files are not type-checked, and a misspelt option would do nothing. */
export function checkOptions(options: Options): void {
  check(options, kinds, "");
  check(options.install ?? {}, installKinds, "install.");
}

function check(given: object, known: Record<string, string | undefined>, prefix: string): void {
  for (const [name, value] of Object.entries(given)) {
    const kind = known[name];
    if (!kind) {
      throw Error(`webglshim: unknown option "${prefix}${name}"; there are ${Object.keys(known).join(", ")}`);
    }
    if (value !== undefined && (Array.isArray(value) ? "list" : typeof value) != kind) {
      throw Error(`webglshim: the option "${prefix}${name}" must be of type ${kind}`);
    }
  }
}
