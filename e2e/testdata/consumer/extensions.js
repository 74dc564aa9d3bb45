export { getAndApplyExtension } from "@test/shim";
