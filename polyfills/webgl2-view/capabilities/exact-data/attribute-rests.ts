// Once an integer attribute has a value that no float holds, its program is linked again with a second attribute
// for the rest (passes/join-attributes.ts). That borrows a free location for the length of each draw.
import { GL } from "../../../generated/gl";
import { derivedName } from "../../../glsl/semantics/names";
import { restorePointer } from "../../buffers/vertex-array";
import type { ViewContext } from "../../context/context";
import { shiftVertexCounter } from "../../draws/index-batches";
import { restoreBufferBinding } from "../../draws/internal-draw";
import { addProgramData } from "../../programs/program-data";
import type { Executable, HiddenUniform } from "../../programs/program-types";
import { hostActives } from "../../programs/reflect";
import { conversionOf, pointAtConversion } from "../vertex-inputs/convert";
import type { IntegerRests } from "../vertex-inputs/integer-rests";
import { CONSTANT_REST, FROM_ARRAY, REST } from "./passes/join-attributes";

interface SplitAttribute {
  readonly location: number;
  readonly restLocation: number;
  readonly constantRests: HiddenUniform;
}

/** What all variants of a program share. */
interface Splits {
  names: string[];
  /** Set once the host has had no room for more. */
  isFull: boolean;
}

interface ProgramRests {
  readonly splits: Splits;
  readonly attributes: SplitAttribute[];
  /** A bit for each of their locations. */
  readonly mask: number;
}

function describeRests({ host }: ViewContext, program: Executable, splits: Splits): ProgramRests {
  const attributes: SplitAttribute[] = [];
  let mask = 0;
  for (const name of splits.names) {
    const location = host.getAttribLocation(program.host, name);
    const restLocation = host.getAttribLocation(program.host, derivedName(REST, name));
    const constantRests = program.hiddenUniform(derivedName("ws_", CONSTANT_REST + name), GL.FLOAT_VEC4);
    if (location < 0 || restLocation < 0 || !constantRests) continue;
    attributes.push({ location, restLocation, constantRests });
    mask |= 1 << location;
  }
  return { splits, attributes, mask };
}

/** False if the host has no room for the rests of the attributes at those locations. */
function splitMore(
  { host, translateOptions }: ViewContext,
  program: Executable,
  splits: Splits,
  locations: number,
): boolean {
  const earlier = splits.names;
  const added = hostActives(host, program.host, GL.ACTIVE_ATTRIBUTES)
    .map(({ name }) => name)
    .filter(
      (name) => (locations >> host.getAttribLocation(program.host, name)) & 1 && earlier.indexOf(name) < 0,
    );
  if (!added.length) return false;
  // The new variant's data is made from these.
  splits.names = earlier.concat(added);
  if (translateOptions.nativeIntegers && program.retranslate({ splitAttributes: splits.names })) return true;
  splits.names = earlier;
  splits.isFull = true;
  return false;
}

export function feedRests(context: ViewContext): IntegerRests {
  const { host } = context;
  const restsOf = addProgramData<ProgramRests>(context, (program, earlier) =>
    describeRests(context, program, earlier?.splits || { names: [], isFull: false }),
  );
  let attached: SplitAttribute[] | undefined;

  function borrow(
    { location, restLocation, constantRests }: SplitAttribute,
    rounded: number,
    rests: Int16Array,
  ): void {
    const array = context.vertexArray;
    const attribute = array.attribute(location);
    const isRounded = (rounded >> location) & 1;
    const isArray = (array.enabledMask >> location) & 1;
    for (let i = 0; i < 4; i++) {
      const rest = isArray ? (i < attribute.size ? FROM_ARRAY : 0) : rests[4 * location + i];
      constantRests.values[i] = isRounded && rest;
    }
    constantRests.send();
    if (!(isRounded && isArray)) return host.disableVertexAttribArray(restLocation);
    pointAtConversion(context, restLocation, attribute, conversionOf(context, attribute, true));
    host.enableVertexAttribArray(restLocation);
    context.hostInstancing.vertexAttribDivisorANGLE(restLocation, attribute.divisor);
  }

  function giveBack({ restLocation }: SplitAttribute): void {
    const array = context.vertexArray;
    restorePointer(context, restLocation);
    if ((array.enabledMask >> restLocation) & 1) host.enableVertexAttribArray(restLocation);
    else host.disableVertexAttribArray(restLocation);
    context.hostInstancing.vertexAttribDivisorANGLE(restLocation, array.attribute(restLocation).divisor);
  }

  const shiftCounter = shiftVertexCounter.of(context)!;
  shiftVertexCounter.provide(context, (baseVertex) => {
    const { attributes, divisorMask } = context.vertexArray;
    shiftCounter(baseVertex);
    for (let i = 0; attached && i < attached.length; i++) {
      const { location, restLocation, constantRests } = attached[i];
      if (constantRests.values[0] != FROM_ARRAY || (divisorMask >> location) & 1) continue;
      const attribute = attributes[location];
      pointAtConversion(context, restLocation, attribute, conversionOf(context, attribute, true), baseVertex);
    }
  });

  return {
    attach(program, rounded, constantRests) {
      const { splits, attributes, mask } = restsOf(program);
      const missing = rounded & ~mask;
      // After a new link the draw starts again.
      if (missing && !splits.isFull && splitMore(context, program, splits, missing)) return true;
      for (let i = 0; i < attributes.length; i++) borrow(attributes[i], rounded, constantRests);
      attached = attributes;
      return !missing;
    },
    detach() {
      for (let i = 0; attached && i < attached.length; i++) giveBack(attached[i]);
      if (attached?.length) restoreBufferBinding(context, GL.ARRAY_BUFFER);
      attached = undefined;
    },
  };
}
