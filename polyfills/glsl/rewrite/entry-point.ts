// Adds work to the start and the end of main().

import { call, evaluation, type Expression, type Shader, StatementKind } from "../syntax/tree";
import { eachStatement } from "../syntax/walk";

export function runFirst(shader: Shader, steps: Expression[]): void {
  shader.main.body = steps.map(evaluation).concat(shader.main.body);
}

/** The steps run however main() returns. */
export function runLast(shader: Shader, steps: Expression[]): void {
  if (!steps.length) return;
  const { main } = shader;
  let needsWrapper = main.body.some(
    ({ kind, variable }) => kind === StatementKind.Declaration && shader.scope.has(variable!.name),
  );
  eachStatement(main.body, ({ op }) => void (needsWrapper ||= op === "return"));
  if (needsWrapper) {
    shader.functions.push((shader.main = { ...main, body: [evaluation(call(main, []))] }));
    main.outputName = "ws_main";
  }
  for (const step of steps) shader.main.body.push(evaluation(step));
}
