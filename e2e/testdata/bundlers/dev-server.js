// node dev-server.js ENTRY prints the address of Vite's dev server, which runs until it is killed.
import { createServer } from "vite";
import { viteConfig } from "./bundlers.js";

const settings = {
  server: { host: "127.0.0.1", port: 0 },
  // A dependency that is found late reloads the page.
  optimizeDeps: { include: ["three"], noDiscovery: true },
};
const server = await createServer(await viteConfig(process.argv[2], {}, settings));
await server.listen();
console.log(server.resolvedUrls.local[0]);
