// What a capability keeps for each linked program.
import type { ViewContext } from "../context/context";
import type { Executable } from "./program-types";

/**
 * `describe` runs when a linked program is first used or queried, and again, with its earlier
 * result, whenever the program is translated anew. Returns the function that finds a program's data.
 */
export function addProgramData<Data>(
  context: ViewContext,
  describe: (program: Executable, earlier: Data | undefined) => Data,
): (program: Executable) => Data {
  const index = context.linkHooks.length;
  context.linkHooks.push((program) => {
    program.data[index] = describe(program, program.data[index] as Data | undefined);
  });
  return (program) => program.data[index] as Data;
}
