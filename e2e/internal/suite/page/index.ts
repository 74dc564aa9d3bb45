// What a test file imports from "harness".

export { attribute, buffer, canvas, context, errors, pixel, pixels } from "../../pagescript/kit/gl";
export { program, quad, quadProgram } from "../../pagescript/kit/gl";
export { random } from "../../pagescript/kit/random";
export { assert } from "./assert";
export { agree, host, messages, scene, shared, test } from "./cases";
