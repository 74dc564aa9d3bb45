// Runs in the outer page, which measures, and in each side's iframe, which draws. The same code in
// two browser processes differs by a third, so the sides share one and take turns frame by frame.
import { allocatedPerFrame, callsPerFrame, keptBy } from "./counters";
import { checkPicture, checkPixel, drain, pictureOf } from "./picture-check";
import type { Benchmark, Counts, SideWindow, Timing, Work } from "./types";

const DEFAULT_FRAMES = { script: 300, whole: 60, first: 3 };

const file = new URLSearchParams(location.search).get("file")!;
// V8 shares the code of a script between iframes that load it from one address, and the later ones
// then run slower. An address of its own puts each side on the same footing.
const url = `/cases/${file}.bench.js?${Math.random()}`;
const benchmarks = import(url).then((module: { default: Benchmark[] }) => module.default);

async function setUp(benchmark: number, side: number): Promise<Work> {
  return (await benchmarks)[benchmark].sides[side].setUp();
}

async function list(): Promise<unknown> {
  return (await benchmarks).map(({ name, items, sides }) => ({
    name,
    items,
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

/** `round` decides which side is set up first. */
async function measure(index: number, frameOverride: number, round: number): Promise<Timing[]> {
  if (!crossOriginIsolated) throw new Error("the page is not isolated, so its timer is too coarse");
  const benchmark = (await benchmarks)[index];
  const frames = frameOverride || benchmark.frames || DEFAULT_FRAMES[benchmark.timing ?? "script"];
  const summarise = (times: number[]): Timing => ({ milliseconds: fastQuarter(times) });
  if (benchmark.timing == "first") return (await timeFirstFrames(benchmark, index, frames)).map(summarise);

  // Nothing may be freed between the set-ups. A side whose objects fill the holes that a collection
  // has left is scattered over the heap, which slows the same code by up to two fifths.
  const pages: SideWindow[] = [];
  const works: Work[] = [];
  for (const side of turns(benchmark, round)) pages[side] = await openSide(benchmark, side);
  for (const side of turns(benchmark, round)) works[side] = await pages[side].setUp(index, side);
  gc();

  const timings = timeFrames(benchmark, works, frames).map(summarise);
  if (!round && works[0].gl) works.forEach((work, side) => (timings[side].bytes = allocatedPerFrame(work)));
  return timings;
}

/** Empty for work that draws nothing. */
async function count(index: number, side: number): Promise<Partial<Counts>> {
  const benchmark = (await benchmarks)[index];
  if (benchmark.timing == "first") return {};
  const page = await openSide(benchmark, side, true);
  const first = await page.setUp(index, side);
  if (!first.gl) return {};
  // The first set-up has compiled the code, so what a second one keeps is its own.
  return { calls: callsPerFrame(first, page), kept: await keptBy(() => page.setUp(index, side), first) };
}

Object.assign(window, { setUp, list, measure, count });
