// Loads a test file, then runs the cases that the server asks for. It needs no driver, so any browser will do.

import { show, watch } from "../../pagescript/kit/watch";
import { cases, loaded, run } from "./cases";

// Tests may replace fetch.
const send = fetch.bind(self);

/** Posts a result. The answer, which may take a while, is the index of the next case. */
async function exchange(result: object): Promise<number> {
  const response = await send(`/exchange${location.search}`, {
    method: "POST",
    body: JSON.stringify(result),
  });
  return (await response.json()) as number;
}

export async function main(load: () => Promise<unknown>): Promise<void> {
  try {
    await load();
  } catch (error) {
    watch().messages.push({ level: "exception", text: show(error) });
  }
  let next = await exchange({ ...loaded(), cases });
  for (;;) next = await exchange(await run(cases[next]));
}
