// PixiJS, as its npm release is. It has a WebGL1 path too, so each scene checks that it took the WebGL2 one.
// hosts: webgl1
// shim: auto
import { assert, canvas, scene } from "harness";
import * as PIXI from "pixi.js";

const SIZE = 96;

function pixiScene(name, build) {
  scene(name, { timeout: 120 }, async () => {
    const renderer = new PIXI.WebGLRenderer();
    await renderer.init({
      canvas: canvas(SIZE, SIZE),
      width: SIZE,
      height: SIZE,
      background: "#203040",
      antialias: true,
      preserveDrawingBuffer: true,
    });
    assert.equal(renderer.context.webGLVersion, 2);
    renderer.render(build(renderer));
    const picture = await createImageBitmap(renderer.canvas);
    renderer.destroy();
    return picture;
  });
}

function stripes() {
  const graphics = new PIXI.Graphics();
  for (let i = 0; i < 8; i++) {
    graphics
      .poly([16 * i, 0, 16 * i + 16, 0, 16 * i - 20, SIZE, 16 * i - 36, SIZE])
      .fill({ h: 45 * i, s: 90, l: 60 });
  }
  return graphics;
}

function maskedBy(mask, content) {
  const group = new PIXI.Container({ children: [content, mask] });
  content.mask = mask;
  return group;
}

/** Stripes in a star, within a disc: two levels of the stencil. */
function nestedMasks() {
  const star = new PIXI.Graphics().star(48, 48, 7, 50, 22).fill("white");
  return maskedBy(new PIXI.Graphics().circle(48, 48, 42).fill("white"), maskedBy(star, stripes()));
}

pixiScene("nested stencil masks", nestedMasks);

pixiScene("stencil masks in an antialiased render texture", (renderer) => {
  const target = PIXI.RenderTexture.create({ width: SIZE, height: SIZE, antialias: true });
  renderer.render({ container: nestedMasks(), target });
  return new PIXI.Container({ children: [new PIXI.Sprite(target)] });
});

pixiScene("a sprite as a mask, and masks under a filter", (renderer) => {
  const shape = new PIXI.Graphics().star(48, 48, 3, 48, 26).fill({ color: "white", alpha: 0.9 });
  const mask = new PIXI.Sprite(renderer.generateTexture({ target: shape, antialias: true }));
  const filtered = nestedMasks();
  const filter = new PIXI.ColorMatrixFilter({ antialias: "on" });
  filter.hue(120);
  filtered.filters = [filter];
  return new PIXI.Container({ children: [maskedBy(mask, stripes()), filtered] });
});
