// Sampler objects. A draw gives the host's textures the parameters of the samplers on their units.
import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { attach, createHandle, living, markDeleted, usable } from "../../context/objects";
import { imagesService } from "../../images/state";
import { findParameter, initialParameters, Parameter, setParameter } from "../../images/textures/parameters";
import { activeUnit, type SamplerObject } from "../../images/textures/units";

const KIND = "WebGLSampler";

export function plugin(context: ViewContext): void {
  const images = imagesService.of(context)!;
  const { host } = context;

  // Null is no sampler, and throws as any other wrong type does.
  const parametersOf = (handle: object | null): number[] | undefined =>
    usable<SamplerObject>(context, handle || {}, KIND)?.parameters;

  function samplerParameter(handle: object, name: GLenum, value: number): void {
    const parameters = parametersOf(handle);
    if (parameters && setParameter(context, parameters, name, value) >= 0) images.staleness.bindingsChanged();
  }

  context.define({
    createSampler() {
      const handle = createHandle(KIND);
      const parameters = initialParameters().slice(0, Parameter.BaseLevel);
      const sampler: SamplerObject = { kind: KIND, owner: context.epoch, deleted: false, handle, parameters };
      return attach(handle, sampler);
    },
    isSampler: (handle: object | null) => !!living(context, handle, KIND) && !host.isContextLost(),
    deleteSampler(handle: object | null) {
      const sampler = markDeleted<SamplerObject>(context, handle, KIND);
      for (const unit of images.units) if (unit.sampler === sampler) unit.sampler = null;
      images.staleness.bindingsChanged();
    },
    bindSampler(index: number, handle: object | null) {
      const sampler = handle == null ? null : usable<SamplerObject>(context, handle, KIND);
      const unit = images.units[index >>> 0];
      if (sampler === undefined) return;
      if (!unit) return context.error(GL.INVALID_VALUE);
      unit.sampler = sampler;
      images.staleness.bindingsChanged();
    },
    samplerParameteri: (handle: object, name: GLenum, value: number) =>
      samplerParameter(handle, name, value | 0),
    samplerParameterf: samplerParameter,
    getSamplerParameter(handle: object, name: GLenum) {
      const parameters = parametersOf(handle);
      return parameters && !host.isContextLost()
        ? (parameters[findParameter(context, parameters, name)] ?? null)
        : null;
    },
  });
  context.parameters.set(GL.SAMPLER_BINDING, () => activeUnit(images).sampler?.handle || null);
}
