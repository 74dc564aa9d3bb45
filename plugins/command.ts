#!/usr/bin/env node
// `npx webglshim`: runs the Go program in its place.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { findBinary } from "./binary";

const KILLED_BY_SIGNAL = 128;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

try {
  const child = spawn(findBinary(), process.argv.slice(2), { stdio: "inherit" });
  // The program cleans up after an interrupt, and this one waits for it. Windows tells both, and can only kill.
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => process.platform == "win32" || child.kill(signal));
  }
  child.on("error", (error) => fail(`webglshim: ${error.message}`));
  child.on(
    "exit",
    (code, signal) => (process.exitCode = code ?? KILLED_BY_SIGNAL + constants.signals[signal!]),
  );
} catch (error) {
  fail((error as Error).message);
}
