// Ties what the differential tests tolerate to the support table, which is generated from the Go tables.
import table from "../../../docs/features.md";

const statements = table.split("\n").filter((line) => line.startsWith("- "));

/** Throws unless exactly one statement of the support table has these words. */
export function stated(words) {
  const { length } = statements.filter((statement) => statement.includes(words));
  if (length != 1) throw new Error(`${length} statements of docs/features.md say "${words}"`);
}
