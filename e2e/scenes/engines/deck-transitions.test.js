// deck.gl's attribute transitions, which it works out by transform feedback.
// hosts: webgl1
// shim: auto
import { Deck, OrthographicView } from "@deck.gl/core";
import { ScatterplotLayer } from "@deck.gl/layers";
import { assert, canvas, random, scene } from "harness";

const SIZE = 128;

function dots(seed, count, transition) {
  const next = random(seed);
  return new ScatterplotLayer({
    data: Array.from({ length: count }, () => ({
      position: [(next() - 0.5) * SIZE, (next() - 0.5) * SIZE],
      radius: 3 + 8 * next(),
      color: [next.int(256), next.int(256), next.int(256)],
    })),
    getPosition: ({ position }) => position,
    getRadius: ({ radius }) => radius,
    getFillColor: ({ color }) => color,
    transitions: { getPosition: transition, getRadius: transition, getFillColor: transition },
  });
}

/** Changes 30 dots to 40 others, and takes the picture after some frames of the transition. */
function transitionScene(name, transition) {
  scene(name, { timeout: 120 }, async () => {
    const surface = document.body.appendChild(canvas(SIZE, SIZE));
    let deck;
    await new Promise((onAfterRender, onError) => {
      deck = new Deck({
        canvas: surface,
        width: SIZE,
        height: SIZE,
        useDevicePixels: false,
        views: new OrthographicView(),
        initialViewState: { target: [0, 0, 0], zoom: 0 },
        layers: [dots(1, 30, transition)],
        onAfterRender,
        onError,
      });
    });
    const gl = surface.getContext("webgl2");
    const endCapture = gl.endTransformFeedback.bind(gl);
    let captures = 0;
    gl.endTransformFeedback = () => (captures++, endCapture());
    deck.setProps({ layers: [dots(2, 40, transition)] });
    // A spring takes a step at each draw, so no frame of the browser's may come between these.
    deck.layerManager.updateLayers();
    for (let frame = 0; frame < 6; frame++) deck.redraw("for the next step");
    assert.equal(captures, 6 * 3, "a capture of each attribute in each frame");
    const picture = createImageBitmap(surface);
    deck.finalize();
    surface.remove();
    return picture;
  });
}

transitionScene("a transition that is held at 40%", { duration: 1e9, easing: () => 0.4 });

transitionScene("a spring on its way", { type: "spring", stiffness: 0.05, damping: 0.5 });
