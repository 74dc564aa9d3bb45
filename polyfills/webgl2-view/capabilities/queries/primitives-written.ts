// How transform feedback reaches its query, without bringing the queries into a bundle.

import { Service } from "../../context/service";

/** Adds to the result of the active TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN query, if there is one. */
export const primitivesWritten = /* @__PURE__ */ new Service<(count: number) => void>();
