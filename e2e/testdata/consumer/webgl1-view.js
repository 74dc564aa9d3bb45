export { asWebGL1 } from "@test/shim";
