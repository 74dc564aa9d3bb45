// The runner's page on a device that nobody drives: it asks what to run, runs it, and shows the report.

import { runFrame } from "./frames";
import type { Observation } from "./observation";
import { probe, type Candidates } from "./probe";

declare const SETTINGS: Candidates;

interface Plan {
  timeoutMs: number;
  frames: { url: string; label: string }[];
}

// Some devices that lack WebGL2 lack fetch too.
function post<T>(url: string, body: object): Promise<T> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.onerror = () => reject(new Error("the server is gone; start it again and reload"));
    request.onload = () =>
      request.status === 200
        ? resolve(JSON.parse(request.responseText))
        : reject(new Error(request.responseText));
    request.send(JSON.stringify(body));
  });
}

/** The GPU's name, or null if there is no such context. */
function renderer(type: string): string | null {
  const gl = document.createElement("canvas").getContext(type) as WebGLRenderingContext | null;
  if (!gl) return null;
  const details = gl.getExtension("WEBGL_debug_renderer_info");
  const name = String(gl.getParameter(details ? details.UNMASKED_RENDERER_WEBGL : gl.RENDERER));
  gl.getExtension("WEBGL_lose_context")?.loseContext();
  return name;
}

/** A device that cannot be probed can still be checked. */
function profile(): object | undefined {
  for (const type of ["webgl", "experimental-webgl"]) {
    try {
      return probe(type, SETTINGS);
    } catch {
      // The next name may work.
    }
  }
  return undefined;
}

async function check(status: HTMLElement, bar: HTMLProgressElement): Promise<void> {
  const [first, second] = [renderer("webgl") ?? renderer("experimental-webgl"), renderer("webgl2")];
  const device = {
    webgl1: !!first,
    webgl2: !!second,
    browser: navigator.userAgent,
    renderer: first ?? second,
  };
  const { frames, timeoutMs } = await post<Plan>("/plan", { ...device, profile: profile() });
  const observations: Record<string, Observation> = {};
  bar.max = frames.length;
  for (const [index, { url, label }] of frames.entries()) {
    status.textContent = label;
    bar.value = index;
    observations[url] = await runFrame(url, timeoutMs);
  }
  status.textContent = "Comparing the pictures";
  location.assign(await post<string>("/results", { ...device, observations }));
}

const statusLine = document.getElementById("status")!;
check(statusLine, document.querySelector("progress")!).catch((error: Error) => {
  statusLine.textContent = `The check stopped: ${error.message}`;
});
