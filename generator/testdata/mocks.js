// Contexts and extensions made from the Go tables, and the assertions that the cases use.
let warnings = [];

function same(got, wanted, label) {
  if (got !== wanted) throw new Error(`${label || "value"}: got ${got}, wanted ${wanted}`);
}

function warningsOf(run) {
  warnings = [];
  run();
  return warnings;
}

// Like a browser's, a mocked function fails unless it is called on its own object.
function addMembers(holder, owner, constants, functions) {
  for (const { Name, Value } of constants) holder[Name] = Value;
  for (const name of functions) {
    holder[name] = function (...args) {
      if (this !== owner) throw new TypeError("Illegal invocation");
      return `${name}(${args})`;
    };
  }
  return owner;
}

function mockExtension(row, inherited) {
  const prototype = {};
  const extension = Object.create(prototype);
  return addMembers(inherited ? prototype : extension, extension, row.Constants, row.Functions.map(({ Name }) => Name));
}

function mockContext(version, extensions) {
  const prototype = {};
  const gl = Object.create(prototype);
  addMembers(prototype, gl, tables.webgl1Constants, tables.webgl1Methods);
  if (version == 2) addMembers(prototype, gl, tables.webgl2Constants, tables.webgl2Methods);
  prototype.isContextLost = () => false;
  prototype.getSupportedExtensions = () => Object.keys(extensions);
  prototype.getExtension = (name) =>
    extensions[Object.keys(extensions).find((key) => key.toLowerCase() == name.toLowerCase())] || null;
  return gl;
}

Object.assign(globalThis, {
  console: { warn: (text) => warnings.push(text) },
  same,
  warningsOf,
  mockExtension,
  mockContext,
});
