// Collects the canvases of a document or a worker, and of its frames and workers. canvases.go is the other side.

import { watch } from "../../internal/pagescript/kit/watch";
import { findAll, findFrames } from "./elements";
import { findShim, notesOf, type Notes } from "./observation";
import { pause } from "./schedule";
import { drawers, flatten, snapshots, type Canvas } from "./snapshots";
import { hasLostWorker, runningWorkers } from "./stepping";

declare const SETTINGS: { globalName: string };

export interface SeenCanvas {
  /** Its place, as in "canvas 2 in frame 1". It is empty for a canvas that is in no document. */
  place: string;
  id: string;
  visible: boolean;
  /** WebGL drew it, or may have drawn what was copied into it. */
  fromWebGL: boolean;
  /** The shim says that it approximated no pixel of it. */
  exact: boolean;
  pixels: ImageData;
}

export interface Survey extends Notes {
  canvases: SeenCanvas[];
  /** The canvases and frames that could not be read, and why. */
  unread: string[];
}

/** The key of our messages, and the name under which a frame offers its survey. */
const KEY = "webglshimSurvey";
/** How long another origin's frame gets to answer. One that did not load never does. */
const FRAME_ANSWER_MS = 3000;
/** How long a worker's last picture gets to reach its canvas in the document. */
const PRESENT_MS = 300;

/** The canvases that handed their drawing to an OffscreenCanvas. */
const placeholders = new WeakSet<Canvas>();

export function joinSurvey(): void {
  Object.defineProperty(self, KEY, { value: survey, configurable: true });
  self.addEventListener("message", (event: MessageEvent<unknown>) => {
    if (event.data !== KEY) return;
    event.stopImmediatePropagation();
    void survey().then((found) => event.ports[0].postMessage(found));
  });
  if (typeof document !== "object") return;
  const { transferControlToOffscreen } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.transferControlToOffscreen = function () {
    placeholders.add(this);
    return transferControlToOffscreen.call(this);
  };
}

export async function survey(): Promise<Survey> {
  if (hasLostWorker()) await pause(PRESENT_MS);
  const all = surveyOwnCanvases();
  const include = (part: Survey, within: string): void => {
    for (const canvas of part.canvases)
      all.canvases.push({ ...canvas, place: canvas.place && canvas.place + within });
    all.unread.push(...part.unread.map((problem) => problem.replace(":", `${within}:`)));
    all.approximated.push(...part.approximated);
    all.harmless.push(...part.harmless);
    all.refused.push(...part.refused);
  };
  const frames = await Promise.all(findFrames().map(surveyFrame));
  frames.forEach((part, index) => {
    if (part) include(part, ` in frame ${index + 1}`);
    else all.unread.push(`frame ${index + 1}: it gave no answer`);
  });
  for (const worker of runningWorkers()) include(await ask((port) => worker.postMessage(KEY, [port])), "");
  return all;
}

function ask(send: (port: MessagePort) => void): Promise<Survey> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", (event: MessageEvent<Survey>) => resolve(event.data));
    port1.start();
    send(port2);
  });
}

async function surveyFrame(frame: HTMLIFrameElement): Promise<Survey | void> {
  const view = frame.contentWindow;
  if (frame.contentDocument) return (view as unknown as Record<string, typeof survey | undefined>)[KEY]?.();
  return Promise.race([ask((port) => view?.postMessage(KEY, "*", [port])), pause(FRAME_ANSWER_MS)]);
}

function surveyOwnCanvases(): Survey {
  const shim = findShim(SETTINGS.globalName);
  const contexts = new Set([...watch().contexts, ...drawers]);
  const found: Survey = { ...notesOf(shim, contexts), canvases: [], unread: [] };
  const isExact = (canvas: Canvas): boolean => {
    const snapshot = snapshots.get(canvas);
    if (!shim || !snapshot) return false;
    const { approximated, harmless } = notesOf(shim, [snapshot.gl]);
    return approximated.length === harmless.length;
  };

  const elements = findAll<HTMLCanvasElement>("canvas");
  const isOffPage = (canvas: Canvas): boolean => elements.indexOf(canvas as HTMLCanvasElement) < 0;
  const mayHoldCopies = Array.from(drawers).some((gl) => isOffPage(gl.canvas));
  elements.forEach((canvas, index) => {
    // Its OffscreenCanvas is read where it is drawn, unless that worker is gone.
    if (placeholders.has(canvas) && !hasLostWorker()) return;
    const place = `canvas ${index + 1}`;
    const visible =
      canvas.checkVisibility({ visibilityProperty: true }) && canvas.offsetWidth * canvas.offsetHeight > 0;
    const fromWebGL = snapshots.has(canvas) || placeholders.has(canvas) || (visible && mayHoldCopies);
    try {
      found.canvases.push({
        place,
        id: canvas.id,
        visible,
        fromWebGL,
        exact: isExact(canvas),
        pixels: shownBy(canvas),
      });
    } catch (error) {
      found.unread.push(`${place}: ${(error as Error).message}`);
    }
  });
  snapshots.forEach(({ copy }, canvas) => {
    if (!isOffPage(canvas)) return;
    found.canvases.push({
      place: "",
      id: "",
      visible: false,
      fromWebGL: true,
      exact: isExact(canvas),
      pixels: pixelsOf(copy),
    });
  });
  return found;
}

function shownBy(canvas: HTMLCanvasElement): ImageData {
  const snapshot = snapshots.get(canvas);
  if (!snapshot) return pixelsOf(flatten(canvas));
  const wiped =
    snapshot.width !== canvas.width || snapshot.height !== canvas.height || snapshot.gl.isContextLost();
  return pixelsOf(wiped ? flatten(canvas, true) : snapshot.copy);
}

function pixelsOf(copy: OffscreenCanvasRenderingContext2D): ImageData {
  return copy.getImageData(0, 0, copy.canvas.width, copy.canvas.height);
}
