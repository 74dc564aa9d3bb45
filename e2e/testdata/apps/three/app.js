import * as THREE from "three";

const canvas = document.body.appendChild(document.createElement("canvas"));
canvas.id = "webgl";
const renderer = new THREE.WebGLRenderer({ canvas: document.getElementById("webgl") });
renderer.shadowMap.enabled = true;

const scene = new THREE.Scene();
scene.background = new THREE.Color(0x203040);
const light = new THREE.DirectionalLight(0xffffff, 3);
light.position.set(2, 4, 3);
light.castShadow = true;
const knots = new THREE.InstancedMesh(
  new THREE.TorusKnotGeometry(0.5, 0.18),
  new THREE.MeshStandardMaterial({ color: 0xe08030, roughness: 0.4 }),
  2,
);
knots.setMatrixAt(0, new THREE.Matrix4().makeTranslation(-1, 0.3, 0));
knots.setMatrixAt(1, new THREE.Matrix4().makeTranslation(1, 0.3, 0));
knots.castShadow = true;
const floor = new THREE.Mesh(new THREE.BoxGeometry(6, 0.1, 6), new THREE.MeshLambertMaterial());
floor.position.y = -0.8;
floor.receiveShadow = true;
scene.add(light, knots, floor, new THREE.AmbientLight(0xffffff, 0.3));

const camera = new THREE.PerspectiveCamera(40, 2, 0.1, 20);
camera.position.set(0, 1.5, 4);
camera.lookAt(0, 0, 0);
renderer.render(scene, camera);

window.picture = canvas.toDataURL();
