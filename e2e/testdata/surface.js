// Evaluates to the members of both contexts and of all their extensions.
["webgl", "webgl2"].map((type) => {
  const membersOf = (object) => {
    const members = { Constants: {}, Methods: {}, Attributes: [] };
    for (const key in object) {
      if (typeof object[key] == "function") members.Methods[key] = true;
      else if (/^[A-Z]/.test(key)) members.Constants[key] = object[key];
      else members.Attributes.push(key);
    }
    return members;
  };
  const gl = document.createElement("canvas").getContext(type);
  const extensions = gl.getSupportedExtensions().map((name) => [name, membersOf(gl.getExtension(name))]);
  return { Context: membersOf(gl), Extensions: Object.fromEntries(extensions) };
});
