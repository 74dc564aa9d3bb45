import "@test/shim";
