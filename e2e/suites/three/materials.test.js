// hosts: webgl1
// shim: auto
import * as THREE from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";
import { RectAreaLightUniformsLib } from "three/addons/lights/RectAreaLightUniformsLib.js";
import {
  SIZE,
  add,
  ball,
  gallery,
  knot,
  light,
  pattern,
  ready,
  sky,
  stillLife,
  threeScene,
} from "./stage.js";

threeScene("the mesh materials", ({ world }) => {
  light(world);
  const steps = ready(new THREE.DataTexture(Uint8Array.of(40, 140, 255), 3, 1, THREE.RedFormat));
  gallery(world, [
    new THREE.MeshBasicMaterial({ color: 0xff8800 }),
    new THREE.MeshLambertMaterial({ color: 0x88ff00 }),
    new THREE.MeshPhongMaterial({ color: 0x0088ff, shininess: 60, flatShading: true }),
    new THREE.MeshStandardMaterial({ color: 0xff0088, roughness: 0.3, metalness: 0.4 }),
    new THREE.MeshToonMaterial({ color: 0xffff00, gradientMap: steps }),
    new THREE.MeshMatcapMaterial({ matcap: pattern(32, 32) }),
    new THREE.MeshNormalMaterial(),
    new THREE.MeshDepthMaterial({ depthPacking: THREE.RGBADepthPacking }),
    new THREE.MeshBasicMaterial({ wireframe: true }),
  ]);
});

threeScene("the physical material's layers", ({ world }) => {
  light(world);
  const layers = { clearcoat: 1, sheen: 1, sheenColor: 0x00ffff, iridescence: 1, anisotropy: 0.8 };
  gallery(
    world,
    [new THREE.MeshPhysicalMaterial({ color: 0xaa3333, roughness: 0.4, metalness: 0.5, ...layers })],
    knot(),
  );
});

threeScene("the standard material's maps", ({ world }) => {
  light(world);
  const map = pattern(64, 64);
  gallery(world, [
    new THREE.MeshStandardMaterial({ map, normalMap: map, roughnessMap: map, metalnessMap: map, aoMap: map }),
    new THREE.MeshPhongMaterial({
      bumpMap: map,
      displacementMap: map,
      displacementScale: 0.3,
      specularMap: map,
    }),
    new THREE.MeshLambertMaterial({
      emissiveMap: map,
      emissive: 0x888888,
      lightMap: map,
      alphaMap: map,
      alphaTest: 0.2,
    }),
    new THREE.MeshBasicMaterial({
      map,
      transparent: true,
      opacity: 0.5,
      side: THREE.DoubleSide,
      dithering: true,
    }),
  ]);
});

threeScene("lines, points and sprites in fog", ({ world }) => {
  world.fog = new THREE.Fog(0x203040, 3, 9);
  add(world, new THREE.LineSegments(new THREE.EdgesGeometry(ball()), new THREE.LineBasicMaterial()), -1, 1);
  add(
    world,
    new THREE.Line(knot(), new THREE.LineDashedMaterial({ dashSize: 0.2, gapSize: 0.2 })),
    1,
    1,
    -2,
  ).computeLineDistances();
  add(
    world,
    new THREE.Points(
      new THREE.IcosahedronGeometry(0.8),
      new THREE.PointsMaterial({ size: 0.6, map: pattern(16, 16) }),
    ),
    -1,
    -1,
  );
  add(world, new THREE.Sprite(new THREE.SpriteMaterial({ map: pattern(20, 20), rotation: 0.4 })), 1, -1);
});

threeScene("each tone mapping and output colour space", ({ renderer, world, render }) => {
  light(world).intensity = 12;
  gallery(world, [
    new THREE.MeshLambertMaterial({ map: pattern(32, 32, { colorSpace: THREE.SRGBColorSpace }) }),
  ]);
  const mappings = ["No", "Linear", "Reinhard", "Cineon", "ACESFilmic", "AgX", "Neutral", "No"];
  return () =>
    mappings.forEach((name, index) => {
      renderer.toneMapping = THREE[`${name}ToneMapping`];
      renderer.outputColorSpace = index == 7 ? THREE.LinearSRGBColorSpace : THREE.SRGBColorSpace;
      renderer.setScissorTest(true);
      renderer.setScissor((index * SIZE) / 8, 0, SIZE / 8, SIZE);
      render();
    });
});

threeScene("point, spot, area and probe lights", ({ world }) => {
  RectAreaLightUniformsLib.init();
  stillLife(world, THREE.MeshStandardMaterial);
  add(world, new THREE.PointLight(0xff4444, 8), -2, 1, 1);
  add(world, new THREE.SpotLight(0xffffff, 40, 0, 0.5, 0.3), 0, 4, 1).map = pattern(32, 32);
  add(world, new THREE.RectAreaLight(0x44ff44, 5, 2, 2), 2, 1, 2).lookAt(0, 0, 0);
  add(world, new THREE.LightProbe()).sh.coefficients[0].set(0.1, 0.1, 0.5);
});

for (const type of ["Basic", "PCF", "VSM"]) {
  threeScene(`${type} shadows of directional, spot and point lights`, ({ renderer, world }) => {
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.type = THREE[`${type}ShadowMap`];
    stillLife(world);
    const lights = [
      add(world, new THREE.DirectionalLight(0xff8888, 1.5), 2, 4, 1),
      add(world, new THREE.SpotLight(0x88ff88, 40, 0, 0.7), -3, 4, 0),
    ];
    // three.js has no variance shadows for point lights.
    if (type != "VSM") lights.push(add(world, new THREE.PointLight(0x8888ff, 25), 0, 2.5, -2));
    for (const source of lights) {
      source.castShadow = true;
      source.shadow.mapSize.set(256, 256);
      source.shadow.camera.far = 20;
      source.shadow.bias = -0.004;
      source.shadow.radius = 2;
    }
  });
}

threeScene("a shadow catcher", ({ renderer, world }) => {
  renderer.shadowMap.enabled = true;
  stillLife(world).floor.material = new THREE.ShadowMaterial({ color: 0xff0000 });
  light(world).castShadow = true;
});

const metals = () =>
  [0, 0.25, 0.6, 1].map(
    (roughness) => new THREE.MeshStandardMaterial({ roughness, metalness: 1 - roughness }),
  );

threeScene("environment lighting and a blurred background from an HDR panorama", ({ world }) => {
  world.environment = world.background = sky();
  world.backgroundBlurriness = 0.2;
  gallery(world, metals());
});

threeScene("environment lighting from a room", ({ renderer, world }) => {
  world.environment = new THREE.PMREMGenerator(renderer).fromScene(new RoomEnvironment(), 0.04, 0.1, 100, {
    size: 64,
  }).texture;
  world.environmentIntensity = 0.3;
  gallery(world, metals());
});

threeScene("a cube map as background, reflection and refraction", ({ world }) => {
  const cube = (mapping) =>
    ready(new THREE.CubeTexture(Array.from({ length: 6 }, () => pattern(32, 32).image)), {
      mapping,
      colorSpace: THREE.SRGBColorSpace,
    });
  world.background = cube(THREE.CubeReflectionMapping);
  gallery(world, [
    new THREE.MeshBasicMaterial({ envMap: world.background }),
    new THREE.MeshBasicMaterial({ envMap: cube(THREE.CubeRefractionMapping), refractionRatio: 0.8 }),
  ]);
});

threeScene("transmission, clear and rough", ({ world }) => {
  light(world);
  add(
    world,
    new THREE.Mesh(new THREE.PlaneGeometry(8, 8), new THREE.MeshBasicMaterial({ map: pattern(64, 64) })),
    0,
    0,
    -2,
  );
  const glass = (roughness) =>
    new THREE.MeshPhysicalMaterial({ transmission: 1, thickness: 1, dispersion: 2, roughness });
  gallery(world, [0, 0.2, 0.4, 0.6].map(glass));
});

threeScene(
  "clipping planes, hashed alpha and a logarithmic depth buffer",
  ({ renderer, world }) => {
    light(world);
    renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(-1, -1, 0).normalize(), 0.6)];
    stillLife(world).centre.material = new THREE.MeshLambertMaterial({ alphaHash: true, opacity: 0.6 });
  },
  { renderer: { logarithmicDepthBuffer: true } },
);

threeScene(
  "a reversed depth buffer, with shadows",
  ({ renderer, world }) => {
    renderer.shadowMap.enabled = true;
    stillLife(world);
    light(world).castShadow = true;
  },
  { renderer: { reversedDepthBuffer: true } },
);
