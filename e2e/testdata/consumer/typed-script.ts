// oxlint-disable-next-line typescript/triple-slash-reference -- a script cannot import
/// <reference path="node_modules/@test/shim/webglshim.d.ts" />
webglshim.install({ quiet: true })();
// @ts-expect-error the global has its types
webglshim.install({ quiet: 1 });
