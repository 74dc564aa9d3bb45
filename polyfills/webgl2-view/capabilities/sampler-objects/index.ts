// Sampler objects. A draw gives the host's textures the parameters of the samplers on their units.
import { GL } from "../../../generated/gl";
import { findParameter, initialParameters, setParameter } from "../../images/sampling/parameters";
import { markDirty, Parameter, type Sampler, storeOf } from "../../images/store";
import type { ViewContext } from "../../context/context";
import { attach, createHandle, living, markDeleted, usable } from "../../context/objects";

const KIND = "WebGLSampler";

export function plugin(context: ViewContext): void {
  const store = storeOf(context);
  const { host } = context;

  // Null is no sampler, and throws as any other wrong type does.
  const parametersOf = (handle: object | null): number[] | undefined =>
    usable<Sampler>(context, handle || {}, KIND)?.parameters;

  function samplerParameter(handle: object, name: GLenum, value: number): void {
    const parameters = parametersOf(handle);
    if (parameters) setParameter(store, parameters, name, value);
  }

  context.define({
    createSampler() {
      const handle = createHandle(KIND);
      const parameters = initialParameters().slice(0, Parameter.BaseLevel);
      const sampler: Sampler = { kind: KIND, owner: context.epoch, deleted: false, handle, parameters };
      return attach(handle, sampler);
    },
    isSampler: (handle: object | null) => !!living(context, handle, KIND) && !host.isContextLost(),
    deleteSampler(handle: object | null) {
      const sampler = markDeleted<Sampler>(context, handle, KIND);
      for (const unit of store.units) if (unit.sampler === sampler) unit.sampler = null;
      markDirty(store);
    },
    bindSampler(index: number, handle: object | null) {
      const sampler = handle == null ? null : usable<Sampler>(context, handle, KIND);
      const unit = store.units[index >>> 0];
      if (sampler === undefined) return;
      if (!unit) return context.error(GL.INVALID_VALUE);
      unit.sampler = sampler;
      markDirty(store);
    },
    samplerParameteri: (handle: object, name: GLenum, value: number) =>
      samplerParameter(handle, name, value | 0),
    samplerParameterf: samplerParameter,
    getSamplerParameter(handle: object, name: GLenum) {
      const parameters = parametersOf(handle);
      return parameters && !host.isContextLost()
        ? (parameters[findParameter(store, parameters, name)] ?? null)
        : null;
    },
  });
  context.parameters.set(GL.SAMPLER_BINDING, () => store.units[store.activeUnit].sampler?.handle || null);
}
