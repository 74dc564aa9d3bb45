// A WebGL1 context made from a WebGL2 one, which stays usable by its owner.

import { defineMembers } from "../core/context";
import { trackErrors } from "../core/errors";
import type { ViewOptions } from "../core/options";
import { onRestore } from "../core/restore";
import { type Class, createContextStandIn, globalClass, membersOfClass } from "../core/stand-in-class";
import { type ViewPlugin, createView } from "../core/view";
import { GL } from "../generated/gl";
import { webgl2Constants, webgl2Methods } from "../generated/webgl2-members";
import { bindingMethods } from "./bindings";
import { drawMethods } from "./draws";
import { extensionMethods, enableEnums } from "./extensions";
import { framebufferMethods } from "./framebuffers";
import { bufferMethods } from "./indices";
import { narrowedMethods } from "./narrowed-calls";
import { programMethods } from "./programs";
import { queryMethods } from "./queries";
import { readMethods } from "./reads";
import { samplingMethods } from "./sampling";
import { shaderMethods } from "./shaders";
import { TrackedState, type ViewState } from "./state";
import { textureMethods } from "./textures";
import { uploadMethods } from "./uploads";

function isWebGL2Member(key: string): boolean {
  return key in webgl2Constants || webgl2Methods.indexOf(key) >= 0;
}

let standIn: Class | undefined;

function createClass(): Class {
  const { constants, methods } = membersOfClass(globalClass("WebGL2RenderingContext"));
  for (const key of Object.keys(webgl2Constants)) delete constants[key];
  return createContextStandIn(
    "WebGLRenderingContext",
    constants,
    methods.filter((key) => !isWebGL2Member(key)),
  );
}

function contextClass(): Class {
  return globalClass("WebGLRenderingContext") || (standIn ||= createClass());
}

function create(host: WebGL2RenderingContext, options: ViewOptions): WebGLRenderingContext {
  const { view, members } = createView<WebGLRenderingContext>(host, contextClass().prototype, isWebGL2Member);
  const state: ViewState = {
    host,
    errors: trackErrors(host),
    // A canvas may have had its context, and an owner, before the shim was installed.
    shared: !options.exclusive || !!host.getParameter(GL.CURRENT_PROGRAM),
    limits: { textureUnits: 0, textureSize: 0, cubeMapSize: 0, renderbufferSize: 0 },
    tracked: new TrackedState(),
  };
  const start = (): void => {
    // A context that is lost already answers null. The host then enforces its limits alone.
    const limit = (name: number): number => (host.getParameter(name) as number | null) || 1 << 16;
    const { limits } = state;
    limits.textureUnits = limit(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    limits.textureSize = limit(GL.MAX_TEXTURE_SIZE);
    limits.cubeMapSize = limit(GL.MAX_CUBE_MAP_TEXTURE_SIZE);
    limits.renderbufferSize = limit(GL.MAX_RENDERBUFFER_SIZE);
    enableEnums(state.tracked, members);
  };
  start();

  for (const methods of [
    bindingMethods,
    bufferMethods,
    drawMethods,
    extensionMethods,
    framebufferMethods,
    narrowedMethods,
    programMethods,
    queryMethods,
    readMethods,
    samplingMethods,
    shaderMethods,
    textureMethods,
    uploadMethods,
  ]) {
    defineMembers(members, methods(state));
  }
  onRestore(
    host,
    () => {
      state.tracked = new TrackedState();
      start();
    },
    members,
  );
  return view;
}

export const plugin: ViewPlugin<WebGL2RenderingContext, WebGLRenderingContext> = {
  create,
  classes: () => ({ WebGLRenderingContext: contextClass() }),
};
