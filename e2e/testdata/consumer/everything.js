export * from "@test/shim";
