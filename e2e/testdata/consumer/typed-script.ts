/// <reference path="node_modules/@test/shim/webglshim.d.ts" />
const uninstall: () => void = webglshim.install({ quiet: true });
// @ts-expect-error the global has its types
webglshim.install({ quiet: 1 });
