// deck.gl, as its npm release is. It needs WebGL2.
// hosts: webgl1
// shim: auto
import { HexagonLayer } from "@deck.gl/aggregation-layers";
import { Deck } from "@deck.gl/core";
import { canvas, random, scene } from "harness";

const SIZE = 128;

/** Places that thin out away from the middle of the view. */
function places(count) {
  const next = random(1);
  const spread = () => (next() + next() + next() - 1.5) * 0.1;
  return Array.from({ length: count }, () => ({
    position: [-1.4 + spread(), 52.2 + 0.6 * spread()],
    weight: next(),
  }));
}

function deckScene(name, layer) {
  scene(name, { timeout: 120 }, async () => {
    const surface = document.body.appendChild(canvas(SIZE, SIZE));
    let deck;
    await new Promise((resolve, reject) => {
      deck = new Deck({
        canvas: surface,
        width: SIZE,
        height: SIZE,
        useDevicePixels: false,
        initialViewState: { longitude: -1.4, latitude: 52.2, zoom: 8.3, pitch: 45, bearing: 20 },
        layers: [layer()],
        onAfterRender: () => deck.props.layers[0].isLoaded && resolve(),
        onError: reject,
      });
    });
    // The hexagons follow in a later frame, once the range of the GPU's counts is known.
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    deck.redraw("for the picture");
    const picture = await createImageBitmap(surface);
    deck.finalize();
    surface.remove();
    return picture;
  });
}

const hexagons = (more) => () =>
  new HexagonLayer({
    data: places(2000),
    getPosition: ({ position }) => position,
    radius: 1500,
    extruded: true,
    elevationScale: 8,
    ...more,
  });

deckScene("hexagons that the GPU counts", hexagons({ gpuAggregation: true }));

deckScene(
  "hexagons coloured by a mean, on a scale of quantiles",
  hexagons({
    gpuAggregation: true,
    getColorWeight: ({ weight }) => weight,
    colorAggregation: "MEAN",
    colorScaleType: "quantile",
  }),
);

deckScene("hexagons that the CPU counts", hexagons({ gpuAggregation: false }));
