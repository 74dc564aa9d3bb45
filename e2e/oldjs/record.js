// Records the calls on an object, and on those that it gives out, as plain data for replay.cjs.

const ids = new Map();

function idOf(object) {
  if (!ids.has(object)) ids.set(object, ids.size);
  return ids.get(object);
}

const isPrimitive = (value) => Object(value) !== value;
const classOf = (object) => Object.prototype.toString.call(object).slice(8, -1);

function keysOf(object) {
  const keys = new Set(Object.getOwnPropertyNames(object));
  for (const key in object) keys.add(key);
  return keys;
}

/** JSON has no undefined, NaN or infinities. */
function encode(value) {
  if (value === undefined || (typeof value == "number" && !isFinite(value))) return { special: `${value}` };
  if (isPrimitive(value)) return value;
  if (Array.isArray(value)) return value.map(encode);
  if (ArrayBuffer.isView(value)) return { array: classOf(value), items: Array.from(value, encode) };
  if (value instanceof ArrayBuffer) return { array: "ArrayBuffer", items: Array.from(new Uint8Array(value)) };
  if (ids.has(value)) return { id: ids.get(value) };
  const fields = {};
  const methods = [];
  for (const key of keysOf(value)) {
    if (typeof value[key] == "function") methods.push(key);
    else if (isPrimitive(value[key])) fields[key] = encode(value[key]);
  }
  return { id: idOf(value), className: classOf(value), fields, methods };
}

/** An object with the members of `target`, whose calls go into `calls`. One without methods is left as it is. */
export function recorded(target, calls, known = new Map()) {
  if (isPrimitive(target) || ArrayBuffer.isView(target) || Array.isArray(target)) return target;
  if (known.has(target)) return known.get(target);
  const standIn = {};
  let hasMethods = false;
  for (const key of keysOf(target)) {
    if (typeof target[key] != "function") {
      if (isPrimitive(target[key])) standIn[key] = target[key];
      continue;
    }
    hasMethods = true;
    standIn[key] = (...args) => {
      const call = { on: idOf(standIn), method: key, args: args.map(encode) };
      calls.push(call);
      const result = recorded(target[key](...args), calls, known);
      call.result = encode(result);
      if (key == "readPixels" || key == "getBufferSubData") call.argsAfter = args.map(encode);
      return result;
    };
  }
  known.set(target, hasMethods ? standIn : target);
  return known.get(target);
}

export { encode as describe };
