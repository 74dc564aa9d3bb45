// hosts: webgl1
// shim: auto
import { assert, canvas, host, messages, random, scene } from "harness";
import * as maplibre from "maplibre-gl";

maplibre.setWorkerUrl("/node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs");

const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const geojson = (features, extra) => ({
  type: "geojson",
  data: { type: "FeatureCollection", features },
  ...extra,
});
const square = (x, y, side) => [
  [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ],
];

/** Slopes, as an image that is both a raster tile and a terrain tile. */
function slopes() {
  const image = canvas(64, 64);
  const pen = image.getContext("2d");
  for (let y = 0; y < 64; y++) {
    for (let x = 0; x < 64; x++) {
      pen.fillStyle = `rgb(${140 + 10 * Math.sin((x * Math.PI) / 16) * Math.cos((y * Math.PI) / 16)}, ${4 * x}, ${4 * y})`;
      pen.fillRect(x, y, 1, 1);
    }
  }
  return image;
}

function sources() {
  const next = random(3);
  const points = Array.from({ length: 40 }, () =>
    feature("Point", [next() * 30 - 15, next() * 30 - 15], { weight: next() }),
  );
  const tiles = [slopes().toDataURL()];
  return {
    areas: geojson([
      feature("Polygon", square(-15, -12, 14), { weight: 0.2 }),
      feature("Polygon", square(2, -2, 12), { weight: 0.9 }),
    ]),
    roads: geojson(
      [
        feature("LineString", [
          [-18, 12],
          [-6, 4],
          [0, 14],
          [16, -14],
        ]),
      ],
      { lineMetrics: true },
    ),
    points: geojson(points),
    photo: { type: "raster", tiles, tileSize: 64 },
    heights: { type: "raster-dem", tiles, tileSize: 64, encoding: "terrarium" },
  };
}

function mapScene(name, layers, { style, ...view } = {}) {
  scene(name, async () => {
    const container = document.body.appendChild(document.createElement("div"));
    container.style.cssText = "width: 160px; height: 160px";
    const background = { type: "background", paint: { "background-color": "#dde" } };
    const map = new maplibre.Map({
      container,
      style: {
        version: 8,
        sources: sources(),
        layers: [background, ...layers].map((layer, index) => ({ id: `layer${index}`, ...layer })),
        ...style,
      },
      zoom: 1.5,
      fadeDuration: 0,
      attributionControl: false,
      canvasContextAttributes: { preserveDrawingBuffer: true },
      ...view,
    });
    map.on("style.load", () => map.addImage("tile", slopes().getContext("2d").getImageData(0, 0, 20, 20)));
    await new Promise((resolve, reject) => {
      map.once("idle", resolve);
      map.once("error", (event) => reject(event.error));
    });
    const gl = map.getCanvas().getContext("webgl2");
    // A device may need approximations, so there the picture decides.
    if (!host.device) {
      assert.noError(gl);
      assert.deepEqual(
        messages().filter((line) => line.includes("webglshim")),
        [],
      );
    }
    const picture = await createImageBitmap(map.getCanvas());
    map.remove();
    container.remove();
    return picture;
  });
}

const byWeight = (low, high) => ["interpolate", ["linear"], ["get", "weight"], 0, low, 1, high];
const FILLS = {
  type: "fill",
  source: "areas",
  paint: { "fill-color": byWeight("red", "blue"), "fill-opacity": 0.7, "fill-outline-color": "black" },
};
const LINES = {
  type: "line",
  source: "roads",
  layout: { "line-join": "round" },
  paint: { "line-width": 7, "line-color": "green" },
};
const CIRCLES = {
  type: "circle",
  source: "points",
  paint: {
    "circle-radius": byWeight(2, 8),
    "circle-color": byWeight("yellow", "purple"),
    "circle-stroke-width": 1,
  },
};

mapScene("fills, lines and circles", [FILLS, LINES, CIRCLES]);

mapScene("a heatmap", [
  { type: "heatmap", source: "points", paint: { "heatmap-radius": 24, "heatmap-weight": byWeight(0.2, 1) } },
]);

mapScene("patterns, dashes, gradients and symbols", [
  { type: "fill", source: "areas", paint: { "fill-pattern": "tile" } },
  {
    type: "line",
    source: "roads",
    paint: {
      "line-width": 12,
      "line-gradient": ["interpolate", ["linear"], ["line-progress"], 0, "red", 1, "cyan"],
    },
  },
  { type: "line", source: "roads", paint: { "line-width": 4, "line-dasharray": [2, 2] } },
  { type: "symbol", source: "points", layout: { "icon-image": "tile", "icon-size": 0.6, "icon-rotate": 30 } },
]);

mapScene(
  "extrusions over a raster, tilted",
  [
    { type: "raster", source: "photo", paint: { "raster-fade-duration": 0 } },
    {
      type: "fill-extrusion",
      source: "areas",
      paint: { "fill-extrusion-height": byWeight(2e5, 1e6), "fill-extrusion-color": "orange" },
    },
  ],
  { pitch: 45, bearing: 20 },
);

const RELIEF = ["interpolate", ["linear"], ["elevation"], 500, "navy", 3000, "yellow", 6000, "red"];

mapScene(
  "relief and hillshade on terrain",
  [
    { type: "color-relief", source: "heights", paint: { "color-relief-color": RELIEF } },
    { type: "hillshade", source: "heights" },
    LINES,
  ],
  {
    pitch: 40,
    style: { terrain: { source: "heights", exaggeration: 40 } },
  },
);

mapScene("the globe", [FILLS, LINES, CIRCLES], { zoom: -0.2, style: { projection: { type: "globe" } } });
