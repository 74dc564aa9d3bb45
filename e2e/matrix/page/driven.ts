// The runner's page when Chrome is driven from outside.

import { runFrame } from "./frames";

Object.assign(self, { runFrame });
