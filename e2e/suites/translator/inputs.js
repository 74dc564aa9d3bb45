// Feeds a program the same made-up inputs, whether it is the original or a translation.
// A translation gets them just as its reflection data says.
import { assert, buffer, random } from "harness";

const CORNERS = [-1, -1, 1, -1, -1, 1, -1, 1, 1, -1, 1, 1];

function shapeOf(type) {
  const [first = 1, second = first] = (type.match(/\d/g) ?? []).map(Number);
  return type.startsWith("mat") ? { columns: first, rows: second } : { columns: 1, rows: first };
}

const isFloat = (type) => /^(float|vec|mat)/.test(type);
const seedOf = (name) => [...name].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 65521;

function valuesOf({ name, type }, count) {
  const next = random(seedOf(name));
  return Array.from({ length: count }, (_, i) =>
    isFloat(type) ? (1 + next.int(63)) / 64 : name === "zero" ? 0 : (i % 7) + 1,
  );
}

function bindTexture(gl, unit, name, isCube) {
  const target = isCube ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D;
  const next = random(seedOf(name));
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(target, gl.createTexture());
  for (let face = 0; face < (isCube ? 6 : 1); face++) {
    for (let level = 0, size = 8; size; level++, size >>= 1) {
      const texels = Uint8Array.from({ length: size * size * 4 }, () => next.int(256));
      const image = isCube ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
      gl.texImage2D(image, level, gl.RGBA, size, size, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
    }
  }
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
}

function setUniforms(gl, program, uniforms, translated) {
  let unit = 0;
  for (const uniform of uniforms) {
    const { name, type } = uniform;
    const location = gl.getUniformLocation(program, translated ? uniform.outputName : name);
    const count = uniform.arrayLength || 1;
    const { columns, rows } = shapeOf(type);
    const values = valuesOf(uniform, count * columns * rows);
    if (type.includes("sampler")) {
      const units = Array.from({ length: count }, () => unit++);
      for (const each of units) bindTexture(gl, each, name + each, type.includes("Cube"));
      gl.uniform1iv(location, units);
    } else if (columns === 1) {
      gl[`uniform${rows}${isFloat(type) ? "f" : type[0] === "u" && !translated ? "ui" : "i"}v`](
        location,
        values,
      );
    } else if (translated) {
      const side = Math.max(columns, rows);
      const padded = Array.from({ length: count * side * side }, (_, i) => {
        const [row, column] = [i % side, Math.floor(i / side) % side];
        return row < rows && column < columns ? values.shift() : 0;
      });
      gl[`uniformMatrix${side}fv`](location, false, padded);
    } else {
      gl[`uniformMatrix${type.slice(3)}fv`](location, false, values);
    }
  }
}

/** Every word of a block is an integer where an integer member lies, and otherwise a float. */
function imageOf({ name, size, members }) {
  const floats = Float32Array.from(valuesOf({ name, type: "float" }, Math.ceil(size / 16) * 4));
  const integers = new Int32Array(floats.buffer);
  for (const member of members.filter(({ type }) => !isFloat(type))) {
    for (let i = 0; i < (member.arrayLength || 1); i++) {
      const start = (member.offset + i * member.arrayStride) / 4;
      for (let word = start; word < start + shapeOf(member.type).rows; word++)
        integers[word] = (word % 7) + 1;
    }
  }
  return { floats, integers };
}

function assertNativeLayout(gl, program, index, { name, size, members }) {
  assert.equal(size, gl.getActiveUniformBlockParameter(program, index, gl.UNIFORM_BLOCK_DATA_SIZE), name);
  const indices = gl.getUniformIndices(
    program,
    members.map((member) => member.name),
  );
  const queries = {
    offset: gl.UNIFORM_OFFSET,
    arrayStride: gl.UNIFORM_ARRAY_STRIDE,
    matrixStride: gl.UNIFORM_MATRIX_STRIDE,
    rowMajor: gl.UNIFORM_IS_ROW_MAJOR,
    glType: gl.UNIFORM_TYPE,
  };
  for (const [key, query] of Object.entries(queries)) {
    assert.deepEqual(
      members.map((member) => member[key]),
      gl.getActiveUniforms(program, indices, query),
      `${name} ${key}`,
    );
  }
}

function setBlocks(gl, program, blocks, translated) {
  blocks.forEach((block, binding) => {
    const { floats, integers } = imageOf(block);
    if (translated) {
      for (const { outputName, integer, rows } of block.storage) {
        const words = rows.flatMap((row) => [
          ...(integer ? integers : floats).subarray(row * 4, row * 4 + 4),
        ]);
        gl[integer ? "uniform4iv" : "uniform4fv"](gl.getUniformLocation(program, outputName), words);
      }
    } else {
      const index = gl.getUniformBlockIndex(program, block.name);
      assertNativeLayout(gl, program, index, block);
      gl.uniformBlockBinding(program, index, binding);
      gl.bindBufferBase(gl.UNIFORM_BUFFER, binding, buffer(gl, floats, gl.UNIFORM_BUFFER));
    }
  });
}

function feed(gl, location, size, values, integerType) {
  buffer(gl, integerType ? Int32Array.from(values) : values);
  gl.enableVertexAttribArray(location);
  if (integerType) gl.vertexAttribIPointer(location, size, integerType, 0, 0);
  else gl.vertexAttribPointer(location, size, gl.FLOAT, false, 0, 0);
}

function setAttributes(gl, program, attributes, translated) {
  for (let location = 0; location < 16; location++) gl.disableVertexAttribArray(location);
  for (const attribute of attributes) {
    const { name, type } = attribute;
    const { columns, rows } = shapeOf(type);
    const values = name === "position" ? CORNERS : valuesOf(attribute, 6 * columns * rows);
    const first = gl.getAttribLocation(program, translated ? attribute.outputName : name);
    if (!translated && attribute.location >= 0) assert.equal(attribute.location, first, name);
    for (let column = 0; column < columns; column++) {
      const location =
        translated && attribute.columns
          ? gl.getAttribLocation(program, attribute.columns[column])
          : first + column;
      const integerType = !translated && !isFloat(type) && (type[0] === "u" ? gl.UNSIGNED_INT : gl.INT);
      feed(gl, location, rows, values.slice(column * 6 * rows), integerType);
    }
  }
}

/** Sets all inputs from the reflections of both stages, and draws two instances of a quad. */
export function drawWithInputs(gl, program, [vertex, fragment], translated) {
  setUniforms(gl, program, [...vertex.uniforms, ...fragment.uniforms], translated);
  setBlocks(gl, program, [...vertex.blocks, ...fragment.blocks], translated);
  setAttributes(gl, program, vertex.attributes, translated);
  if (gl.drawArraysInstanced) return gl.drawArraysInstanced(gl.TRIANGLES, 0, 6, 2);
  for (const instance of [0, 1]) {
    for (const { outputName, purpose } of translated ? vertex.hidden : []) {
      const values = [0, 1, 2, 3, 4, 5].map((id) => (purpose === "gl_VertexID" ? id : instance));
      feed(gl, gl.getAttribLocation(program, outputName), 1, values);
    }
    gl.drawArrays(gl.TRIANGLES, 0, 6);
  }
}
