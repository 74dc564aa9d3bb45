// Query objects. Occlusion is found by drawing, and timer queries are the host's own.

import { GL } from "../../../generated/gl";
import type { ViewContext } from "../../context/context";
import { type ObjectRecord, attach, createHandle, living, markDeleted, usable } from "../../context/objects";
import { addOcclusionSteps } from "./occlusion";
import { primitivesWritten } from "./primitives-written";
import type { Tally } from "./tallies";

interface Query extends ObjectRecord {
  readonly handle: object;
  /** 0 until its first use. */
  target: GLenum;
  result: number;
  available: boolean;
  /** Counts its uses, so that the timer of an earlier one has no effect. */
  uses: number;
  hostTimer: object | null;
  /** For an occlusion query, in place of `result`. */
  tally: Tally | null;
}

/** EXT_disjoint_timer_query. */
interface HostTimers {
  createQueryEXT(): object;
  deleteQueryEXT(query: object): void;
  beginQueryEXT(target: GLenum, query: object): void;
  endQueryEXT(target: GLenum): void;
  queryCounterEXT(query: object, target: GLenum): void;
  getQueryEXT(target: GLenum, name: GLenum): unknown;
  getQueryObjectEXT(query: object, name: GLenum): unknown;
}

const KIND = "WebGLQuery";
const TIMERS = "EXT_disjoint_timer_query_webgl2";
const HOST_TIMERS = "EXT_disjoint_timer_query";

export function plugin(context: ViewContext): void {
  const host = context.host;
  /** By slot: the two occlusion targets share one. */
  const active = new Map<GLenum, Query>();
  context.onReset(() => active.clear());
  primitivesWritten.provide(context, (count) => {
    const query = active.get(GL.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    if (query) query.result += count;
  });
  const occlusion = addOcclusionSteps(context);
  const timers = (): HostTimers => context.hostExtension<HostTimers>(HOST_TIMERS)!;

  function slotOf(target: GLenum): GLenum | undefined {
    if (target == GL.ANY_SAMPLES_PASSED || target == GL.ANY_SAMPLES_PASSED_CONSERVATIVE)
      return GL.ANY_SAMPLES_PASSED;
    const isTimer = target == GL.TIME_ELAPSED_EXT && context.isExtensionEnabled(TIMERS);
    return isTimer || target == GL.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN
      ? +target
      : context.error(GL.INVALID_ENUM);
  }

  const isActive = (query: Query): boolean => Array.from(active.values()).indexOf(query) >= 0;

  function queryOf(handle: object): Query | undefined {
    if (handle == null) throw new TypeError(`parameter is not of type '${KIND}'`);
    const query = usable<Query>(context, handle, KIND);
    return host.isContextLost() ? undefined : query;
  }

  function endQuery(target: GLenum): void {
    const slot = slotOf(target);
    if (!slot) return;
    const query = active.get(slot);
    if (query?.target != target) return context.error(GL.INVALID_OPERATION);
    active.delete(slot);
    if (query.hostTimer) return timers().endQueryEXT(target);
    if (query.tally) occlusion.end();
    const use = query.uses;
    setTimeout(() => (query.available ||= use == query.uses));
  }

  context.offerExtension(
    TIMERS,
    () => host.getSupportedExtensions()!.indexOf(HOST_TIMERS) >= 0 && !!timers(),
    () => ({
      QUERY_COUNTER_BITS_EXT: GL.QUERY_COUNTER_BITS_EXT,
      TIME_ELAPSED_EXT: GL.TIME_ELAPSED_EXT,
      TIMESTAMP_EXT: GL.TIMESTAMP_EXT,
      GPU_DISJOINT_EXT: GL.GPU_DISJOINT_EXT,
      queryCounterEXT(handle: object, target: GLenum) {
        const query = queryOf(handle);
        if (!query) return;
        if (target != GL.TIMESTAMP_EXT) return context.error(GL.INVALID_ENUM);
        if (query.target && query.target != target) return context.error(GL.INVALID_OPERATION);
        query.target = target;
        timers().queryCounterEXT((query.hostTimer ||= timers().createQueryEXT()), target);
      },
    }),
  );

  context.define({
    createQuery() {
      const handle = createHandle(KIND);
      const query: Query = {
        kind: KIND,
        owner: context.epoch,
        deleted: false,
        handle,
        target: 0,
        result: 0,
        available: false,
        uses: 0,
        hostTimer: null,
        tally: null,
      };
      return attach(handle, query);
    },
    isQuery: (handle: object | null) =>
      !!living<Query>(context, handle, KIND)?.target && !host.isContextLost(),
    deleteQuery(handle: object | null) {
      const query = markDeleted<Query>(context, handle, KIND);
      if (query && isActive(query)) endQuery(query.target);
      if (query?.hostTimer) timers().deleteQueryEXT(query.hostTimer);
    },
    beginQuery(target: GLenum, handle: object) {
      const query = queryOf(handle);
      if (!query) return;
      if (query.target && query.target != target) return context.error(GL.INVALID_OPERATION);
      const slot = slotOf(target);
      if (!slot) return;
      if (active.has(slot)) return context.error(GL.INVALID_OPERATION);
      active.set(slot, query);
      query.target = target;
      query.result = 0;
      query.available = false;
      query.uses++;
      if (slot == GL.TIME_ELAPSED_EXT)
        timers().beginQueryEXT(slot, (query.hostTimer ||= timers().createQueryEXT()));
      else if (slot == GL.ANY_SAMPLES_PASSED) query.tally = occlusion.begin(target != slot);
    },
    endQuery,
    getQuery(target: GLenum, name: GLenum) {
      if (host.isContextLost()) return null;
      const asksTimers = name == GL.QUERY_COUNTER_BITS_EXT || target == GL.TIMESTAMP_EXT;
      if (asksTimers && context.isExtensionEnabled(TIMERS)) return timers().getQueryEXT(target, name);
      if (name != GL.CURRENT_QUERY) return context.nullAfter(GL.INVALID_ENUM);
      const query = active.get(slotOf(target)!);
      return query?.target == target ? query.handle : null;
    },
    getQueryParameter(handle: object, name: GLenum) {
      const query = queryOf(handle);
      if (!query) return null;
      if (!query.target || isActive(query)) return context.nullAfter(GL.INVALID_OPERATION);
      if (query.hostTimer) return timers().getQueryObjectEXT(query.hostTimer, name);
      if (name == GL.QUERY_RESULT)
        return !query.available ? 0 : query.tally ? +occlusion.resultOf(query.tally) : query.result;
      return name == GL.QUERY_RESULT_AVAILABLE ? query.available : context.nullAfter(GL.INVALID_ENUM);
    },
  });
}
