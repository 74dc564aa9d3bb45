// Makes WebGL1 contexts report and enforce a device's profile. Runs in documents and in workers.

import type { Profile } from "../../../pagescript/kit/profile";
import { reportErrors } from "./calls";
import { limitExtensions } from "./extensions";
import { limitFiltering } from "./filtering";
import { limitFramebuffers } from "./framebuffers";
import { limitImages } from "./images";
import { limitParameters } from "./parameters";
import { limitPrograms } from "./programs";

declare const SETTINGS: Profile;

if (self.WebGLRenderingContext) {
  reportErrors();
  limitParameters(SETTINGS);
  limitExtensions(SETTINGS);
  limitImages(SETTINGS);
  limitFiltering(SETTINGS);
  limitFramebuffers(SETTINGS);
  limitPrograms(SETTINGS);
}
