import { readFileSync } from "node:fs";
import path from "node:path";

interface PackageFile {
  version: string;
  optionalDependencies: Record<string, string | undefined>;
}

function readPackage(file: string): PackageFile {
  return JSON.parse(readFileSync(file, "utf8")) as PackageFile;
}

/** Finds the Go program, which npm installed as one of this package's optional dependencies. */
export function findBinary(): string {
  if (process.env.WEBGLSHIM_BINARY) return process.env.WEBGLSHIM_BINARY;
  const own = readPackage(path.join(__dirname, "../package.json"));
  const platform = `${process.platform}-${process.arch}`;
  const name = `@webglshim/${platform}`;
  if (!own.optionalDependencies[name]) {
    throw Error(
      `webglshim: there is no binary for ${platform}; build one with Go, and name it in WEBGLSHIM_BINARY`,
    );
  }
  let file: string;
  try {
    file = require.resolve(`${name}/package.json`);
  } catch {
    throw Error(
      `webglshim: ${name} is not installed; install webglshim again on this machine, without --omit=optional, ` +
        `or install ${name}@${own.version} beside it`,
    );
  }
  const { version } = readPackage(file);
  if (version != own.version) {
    throw Error(`webglshim: ${name} has version ${version}; install ${own.version}, as for webglshim itself`);
  }
  return path.join(path.dirname(file), "bin", process.platform == "win32" ? "webglshim.exe" : "webglshim");
}
