// hosts: webgl1, webgl2
// shim: auto
import { agree, assert, context, errors, pixel, quad, test } from "harness";
import { emptyTexture, noise, show, showLookup, webgl2 } from "./kit.js";

const WEBGL2_VIEW = { hosts: ["webgl1"], timeout: 15 };
const WEBGL1_VIEW = { hosts: ["webgl2"], timeout: 15 };

/** 8×4 pixels, shown as 12×4. */
function wideFrame(timestamp = 0) {
  const data = noise(8 * 4 * 4).map((value, at) => (at % 4 == 3 ? 255 : value));
  const size = { codedWidth: 8, codedHeight: 4, displayWidth: 12, displayHeight: 4 };
  return new VideoFrame(data, { format: "RGBA", timestamp, ...size });
}

async function wideVideo() {
  const track = new MediaStreamTrackGenerator({ kind: "video" });
  const writer = track.writable.getWriter();
  const video = Object.assign(document.createElement("video"), { muted: true });
  video.srcObject = new MediaStream([track]);
  const playing = video.play();
  for (let time = 0; video.readyState < video.HAVE_ENOUGH_DATA; time += 20) {
    await writer.write(wideFrame(1000 * time));
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  await playing;
  return video;
}

const diagonal = (gl) => [4, 20, 36, 60].map((at) => pixel(gl, at, at));

for (const [kind, make] of Object.entries({ VideoFrame: wideFrame, video: wideVideo })) {
  agree(`a ${kind} with non-square pixels has the size of its frame`, WEBGL2_VIEW, async () => {
    const [gl, source] = [webgl2(), await make()];
    const results = [gl.RGBA, gl.RED].map((layout) => {
      emptyTexture(gl);
      gl.texImage2D(gl.TEXTURE_2D, 0, layout == gl.RED ? gl.R8 : layout, layout, gl.UNSIGNED_BYTE, source);
      show(gl, "uniform sampler2D map;", "vec2(textureSize(map, 0)) / 255., texture(map, uv).r, 1");
      return diagonal(gl);
    });
    source.close?.();
    return [results, errors(gl)];
  });

  agree(`a ${kind} whose frame is a power of two can repeat in WebGL1`, WEBGL1_VIEW, async () => {
    const [gl, source] = [context("webgl"), await make()];
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
    source.close?.();
    quad(
      gl,
      `precision mediump float; uniform sampler2D map; varying vec2 uv;
       void main() { gl_FragColor = texture2D(map, uv + 1.); }`,
    );
    return [diagonal(gl), errors(gl)];
  });
}

/** From the tests' own server, under its other name. */
async function foreignImage() {
  const image = new Image();
  image.src = `http://localhost:${location.port}/docs/images/matrix.png`;
  await image.decode();
  return image;
}

function thrownBy(upload) {
  try {
    upload();
    return "nothing";
  } catch (error) {
    return error.name;
  }
}

agree("a source from another origin throws, even in an invalid call", WEBGL2_VIEW, async () => {
  const [gl, image] = [webgl2(), await foreignImage()];
  const { RGBA, UNSIGNED_BYTE, TEXTURE_3D } = gl;
  const uploads = () =>
    [
      () => gl.texSubImage3D(TEXTURE_3D, 0, 0, 0, 0, 2, 2, 1, RGBA, UNSIGNED_BYTE, image),
      () => gl.texImage3D(TEXTURE_3D, 0, RGBA, 2, 2, 2, 0, RGBA, UNSIGNED_BYTE, image),
    ].map(thrownBy);
  const unbound = uploads();
  emptyTexture(gl, TEXTURE_3D);
  return [unbound, uploads()];
});

agree("an upload that throws leaves the texture as it was", WEBGL2_VIEW, async () => {
  const [gl, image] = [webgl2(), await foreignImage()];
  const { RGBA, UNSIGNED_BYTE, TEXTURE_2D } = gl;
  const fill = () => gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, 2, 2, RGBA, UNSIGNED_BYTE, noise(16));
  const look = () => pixel(showLookup(gl, "sampler2D", "texelFetch(map, ivec2(1), 0)"));
  const results = [];
  for (const size of [image, { width: 2, height: 2 }]) {
    emptyTexture(gl);
    gl.texImage2D(TEXTURE_2D, 0, RGBA, size.width, size.height, 0, RGBA, UNSIGNED_BYTE, null);
    results.push(thrownBy(() => gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, RGBA, UNSIGNED_BYTE, image)));
    errors(gl);
    fill();
    results.push(
      thrownBy(() => gl.texImage2D(TEXTURE_2D, 0, RGBA, RGBA, UNSIGNED_BYTE, image)),
      look(),
      errors(gl),
    );
  }
  return results;
});

test("a picture that keeps more precision than its format is reported", WEBGL2_VIEW, () => {
  const gl = webgl2();
  emptyTexture(gl);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, gl.RGB, gl.UNSIGNED_BYTE, new ImageData(2, 2));
  assert.deepEqual(webglshim.report(gl).approximated, []);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, gl.RGB, gl.UNSIGNED_SHORT_5_6_5, new ImageData(2, 2));
  assert.match(webglshim.report(gl).approximated[0].detail, /packed format/);
});
