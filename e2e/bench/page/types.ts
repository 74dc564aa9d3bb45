/** A file in cases/ exports a list of these by default. */
export interface Benchmark {
  name: string;
  /**
   * "script" (the default) times `frame` alone; "whole" adds the wait for the GPU; "first" times
   * `setUp` and one whole frame, in a fresh iframe for each sample.
   */
  timing?: "script" | "whole" | "first";
  /** How many objects, or draws, a frame has. Time and memory are then given for one. */
  items?: number;
  /** Samples of each side in a page. */
  frames?: number;
  /** The first side is the baseline. */
  sides: Side[];
}

export interface Side {
  name: string;
  /** The highest ratio to the baseline that is good enough. */
  target?: number;
  /** The host that this side's iframe acts as. */
  host?: string;
  shim?: "classic" | "auto";
  /** Runs in the side's own iframe. */
  setUp(): Work | Promise<Work>;
}

export interface Work {
  /** Where the picture is. It must match the baseline's. Work without one checks itself, and throws. */
  gl?: WebGLRenderingContext | WebGL2RenderingContext;
  /** Draws frame number `index`. To time only a part of itself, it returns that part's milliseconds. */
  frame(index: number): number | void;
}

export interface Timing {
  milliseconds: number;
  /** Allocated in a steady frame. */
  bytes?: number;
}

export interface Counts {
  /** The native calls in a frame. */
  calls: number;
  /** The bytes that the set-up and the first frame left in use. */
  kept: number;
}

declare global {
  /** The browser runs with --expose-gc. */
  function gc(): void;
}

/** What the page of a side offers to the page around it. */
export interface SideWindow extends Window {
  setUp(benchmark: number, side: number): Promise<Work>;
  nativeCalls?: number;
}
