// Runs in the outer page, which measures, and in each side's iframe, which draws. The same code in
// two browser processes differs by a third, so the sides share one and take turns frame by frame.
import { checkPicture, checkPixel, drain, pictureOf } from "./picture-check";
import type { Benchmark, Measurement, SideWindow, Work } from "./types";

const DEFAULT_FRAMES = { script: 300, whole: 60, first: 3 };
const COUNTED_FRAMES = 15;

const file = new URLSearchParams(location.search).get("file")!;
// V8 shares the code of a script between iframes that load it from one address, and the later ones
// then run slower. An address of its own puts each side on the same footing.
const url = `/cases/${file}.bench.js?${Math.random()}`;
const benchmarks = import(url).then((module: { default: Benchmark[] }) => module.default);

async function setUp(benchmark: number, side: number): Promise<Work> {
  return (await benchmarks)[benchmark].sides[side].setUp();
}

async function list(): Promise<unknown> {
  return (await benchmarks).map(({ name, sides }) => ({
    name,
    sides: sides.map((side) => ({ name: side.name, target: side.target })),
  }));
}

async function openSide(benchmark: Benchmark, side: number, counting = false): Promise<SideWindow> {
  const { host, shim } = benchmark.sides[side];
  const query = new URLSearchParams({
    file,
    host: host ?? "",
    shim: shim ? (shim == "auto" ? "webglshim.auto.js" : "webglshim.js") : "",
  });
  if (counting) query.set("count", "");
  const frame = Object.assign(document.createElement("iframe"), { src: `/page.html?${query}` });
  await new Promise((loaded) => document.body.appendChild(frame).addEventListener("load", loaded));
  const page = frame.contentWindow as SideWindow & { list: typeof list };
  await page.list();
  return page;
}

/** The mean of the fastest quarter: the frames that nothing else disturbed. */
function fastQuarter(times: number[]): number {
  const fastest = times.sort((a, b) => a - b).slice(0, Math.ceil(times.length / 4));
  return fastest.reduce((sum, time) => sum + time) / fastest.length;
}

/** Each side goes first as often as any other. */
function turns(benchmark: Benchmark, frame: number): number[] {
  return benchmark.sides.map((_, turn) => (turn + frame) % benchmark.sides.length);
}

async function timeFirstFrames(benchmark: Benchmark, index: number, frames: number): Promise<number[][]> {
  const times = benchmark.sides.map((): number[] => []);
  for (let frame = 0; frame < frames; frame++) {
    const pictures: Array<ArrayLike<number> | undefined> = [];
    for (const side of turns(benchmark, frame)) {
      const page = await openSide(benchmark, side);
      const start = performance.now();
      const work = await page.setUp(index, side);
      work.frame(0);
      drain(work, new Uint8Array(4));
      times[side].push(performance.now() - start);
      pictures[side] = pictureOf(work);
      work.gl?.getExtension("WEBGL_lose_context")?.loseContext();
      page.frameElement!.remove();
    }
    benchmark.sides.forEach(({ name }, side) => checkPicture(name, pictures[side], pictures[0]));
  }
  return times;
}

function timeFrames(benchmark: Benchmark, works: Work[], frames: number): number[][] {
  const times = works.map((): number[] => []);
  const middles = works.map(() => new Uint8Array(4));
  for (let frame = 0; frame < frames; frame++) {
    for (const side of turns(benchmark, frame)) {
      const start = performance.now();
      const ownTime = works[side].frame(frame);
      const scripted = performance.now();
      drain(works[side], middles[side]);
      const end = benchmark.timing == "whole" ? performance.now() : scripted;
      times[side].push(typeof ownTime == "number" ? ownTime : end - start);
    }
    benchmark.sides.forEach(({ name }, side) => checkPixel(name, frame, middles[side], middles[0]));
  }
  benchmark.sides.forEach(({ name }, side) =>
    checkPicture(name, pictureOf(works[side]), pictureOf(works[0])),
  );
  return times;
}

/** The median growth of a counter over one frame. */
function perFrame(
  work: Work,
  counter: () => number,
  run: (frame: number) => unknown = (frame) => work.frame(frame),
): number {
  const growth: number[] = [];
  for (let frame = 0; frame < COUNTED_FRAMES; frame++) {
    const before = counter();
    run(frame);
    growth.push(counter() - before);
    drain(work, new Uint8Array(4));
  }
  return growth.sort((a, b) => a - b)[COUNTED_FRAMES >> 1];
}

function heapSize(): number {
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

declare function gc(): void;

function liveHeapSize(): number {
  gc();
  return heapSize();
}

async function measure(index: number, frameOverride: number, counting: boolean): Promise<Measurement[]> {
  if (!crossOriginIsolated) throw new Error("the page is not isolated, so its timer is too coarse");
  const benchmark = (await benchmarks)[index];
  const frames = frameOverride || benchmark.frames || DEFAULT_FRAMES[benchmark.timing ?? "script"];
  const summarise = (times: number[]): Measurement => ({ milliseconds: fastQuarter(times) });
  if (benchmark.timing == "first") return (await timeFirstFrames(benchmark, index, frames)).map(summarise);

  const works: Work[] = [];
  const kept: number[] = [];
  for (const side of turns(benchmark, 0)) {
    const page = await openSide(benchmark, side);
    const before = liveHeapSize();
    works.push(await page.setUp(index, side));
    works[side].frame(0);
    kept.push(liveHeapSize() - before);
  }
  const measurements = timeFrames(benchmark, works, frames).map(summarise);
  if (counting && works[0].gl) {
    for (const side of turns(benchmark, 0)) {
      measurements[side].keptKB = kept[side] / 1024;
      // Reading the heap's size allocates a little itself.
      measurements[side].bytes = Math.max(
        0,
        perFrame(works[side], heapSize) - perFrame(works[side], heapSize, () => {}),
      );
      const page = await openSide(benchmark, side, true);
      measurements[side].calls = perFrame(await page.setUp(index, side), () => page.nativeCalls!);
    }
  }
  return measurements;
}

Object.assign(window, { setUp, list, measure });
