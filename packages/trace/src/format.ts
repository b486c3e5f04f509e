// The trace format. Files written by any release must open in every later one: add only optional fields, or raise the
// version and migrate in the reader. It describes objects, not bits, so that the heap's layout is free to change.
// docs/reference/formats.md describes each type of event.
import * as z from 'zod';

/** Each version only adds to the one before, so all are read alike. */
export const TRACE_VERSION = 3;
/** The key under which each log line holds its event. Lines without it are someone else's. */
export const EVENT_KEY = 'swapheap';
/** The key that tells heaps apart when several share a logger. The first has none. */
export const HEAP_KEY = 'swapheapHeap';

/** `abort` lets a reader stop at the first bad number of a list, instead of reporting every one. */
const integer = z.int({ abort: true });
const count = integer.nonnegative({ abort: true });
const micros = z.number().nonnegative().optional();

/** `null`, a boolean or an integer for an immediate; else a reference, which holds an address or a handle. */
const value = z.union([z.null(), z.boolean(), integer, z.object({ ref: count })]);
/** An object's address is that of its header. Its label, `object`, stays the same when it moves. */
const object = { address: count, object: count };
const slot = z.object({ ...object, slot: count });
const root = z.object({ roots: z.enum(['root', 'stack', 'argument']), index: count, name: z.string().optional() });
const place = z.union([slot, root]);
const cause = z.enum(['explicit', 'allocation', 'stress', 'instances', 'pin']);
const young = z.boolean().optional();
/** A member of the remembered set: a word of an old object, or an entry of the handle table. */
const remembered = z.union([z.object({ position: count }), z.object({ handle: count })]);
const operation = z.enum(['become', 'becomeForward', 'replace']);
/** What the read barrier has cost, and what a sweep would cost, both counted in loads. */
const costs = { cost: count, price: count };
const cleanUp = { forwarders: count, ...costs };
const kind = z.enum([
  'fields',
  'array',
  'weak',
  'ephemeron',
  'bytes',
  'string',
  'symbol',
  'float',
  'table',
  'list',
  'external',
]);

/**
 * The line of the program that caused an event. `source` numbers the files from 0, and is left out when it is 0. `file`
 * comes only with the first event from each file.
 */
const where = {
  line: count.optional(),
  source: count.optional(),
  file: z.object({ name: z.string(), text: z.string().optional() }).optional(),
};
/** The lines that led to that one, innermost first. */
const callers = z.array(z.string()).optional();
const event = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape & typeof where> =>
  z.object({ ...shape, ...where });

/**
 * The zod schema of one {@link TraceEvent}, which is what each line of a trace holds under the key `swapheap`. It
 * accepts the events of every version of the format so far.
 *
 * @category Reading traces
 */
export const traceEventSchema = z.discriminatedUnion('type', [
  event({
    type: z.literal('start'),
    version: z.literal([1, 2, TRACE_VERSION]),
    level: z.enum(['summary', 'phases', 'steps']),
    strategy: z.string(),
    references: z.enum(['address', 'handle']),
    name: z.string(),
    generational: z.boolean().optional(),
  }),
  event({ type: z.literal('ready') }),
  event({
    type: z.literal('stop'),
    error: z.string().optional(),
    /** The stale Value that the program used. It was the reference `ref` after `after` collections and becomes. */
    stale: z.object({ ref: count, after: count }).optional(),
    /**
     * The root or slot that a become left wrong: what it reaches, what it should reach unless that object is lost, and how
     * many others are wrong too.
     */
    missed: z.object({ place, found: value, wanted: value.optional(), others: count }).optional(),
    /** Whether the error is one that the strategy threw in a become. */
    strategyThrew: z.boolean().optional(),
    callers,
    /** Why the program was stopped before its end. */
    halted: z.string().optional(),
  }),
  event({ type: z.literal('note'), text: z.string(), at: micros }),
  event({ type: z.literal('class'), class: count, name: z.string(), kind, fields: z.array(z.string()) }),
  event({ type: z.literal('collect'), cause, young, at: micros }),
  event({ type: z.literal('become'), operation, pairs: count, at: micros }),
  event({ type: z.literal('clean-up'), ...cleanUp, at: micros }),
  event({ type: z.literal('barrier'), ...costs }),
  event({
    type: z.literal('phase'),
    phase: z.enum(['mark', 'weak', 'plan', 'update', 'move', 'sweep']),
    at: micros,
  }),
  event({
    type: z.literal('end'),
    cause: z.union([cause, operation, z.literal('clean-up')]),
    young,
    /** Why a clean-up came. It is repeated here because a summary has only the ends. */
    cleanUp: z.object(cleanUp).optional(),
    beforeBytes: count,
    afterBytes: count,
    committedBytes: count,
    at: micros,
    pause: micros,
  }),
  event({ type: z.literal('grow'), words: count }),
  event({
    type: z.literal('alloc'),
    callers,
    ...object,
    class: count,
    size: count,
    body: count,
    length: count,
    handle: count.optional(),
    slots: z.array(value).optional(),
    bytes: z.base64().optional(),
  }),
  // A forwarder that was in the heap before recording began.
  event({ type: z.literal('husk'), address: count, size: count }),
  event({ type: z.enum(['write', 'rewrite', 'follow', 'visit']), place, value }),
  event({ type: z.enum(['unroot', 'clear']), place }),
  event({ type: z.literal('data'), ...object, offset: count, bytes: z.base64() }),
  event({ type: z.literal('id'), ...object, id: count }),
  event({ type: z.enum(['freeze', 'pin', 'unpin', 'scan', 'free', 'retire']), ...object }),
  event({ type: z.literal('mark'), ...object, from: count.optional() }),
  event({ type: z.enum(['plan', 'move', 'copy', 'exchange']), ...object, to: count }),
  event({ type: z.literal('pair'), first: value, second: value }),
  event({ type: z.literal('swept'), start: count, end: count }),
  event({ type: z.literal('forwarder'), ...object, value }),
  event({ type: z.literal('handle'), handle: count, address: count.optional() }),
  event({ type: z.literal('swap-handles'), handle: count, other: count }),
  event({ type: z.literal('alias'), handle: count, value }),
  event({ type: z.literal('reclaim'), top: count }),
  event({ type: z.enum(['remember', 'forget', 'visit-remembered']), remembered }),
  event({ type: z.literal('rewrite-remembered'), remembered: z.object({ position: count }), value }),
  event({ type: z.literal('promote'), boundary: count }),
]);

/**
 * One event of a trace. Its `type` says what happened, and decides which other fields it has. Addresses and sizes are
 * in words, unless the field's name says bytes, and times are in microseconds. The manual's page on the trace format
 * describes each type.
 *
 * @category Reading traces
 */
export type TraceEvent = z.infer<typeof traceEventSchema>;
export type EventOf<Type extends TraceEvent['type']> = TraceEvent & { readonly type: Type };
/** The events about one object, which give its address and its label. */
export type ObjectEvent = Extract<TraceEvent, { object: number }>;
/** The events that open an operation, which lasts until the next `end`. */
export type OpeningEvent = EventOf<'collect' | 'become' | 'clean-up'>;
export type RememberedEvent = Extract<TraceEvent, { remembered: unknown }>;
export type Where = Pick<TraceEvent, 'line' | 'source' | 'file'>;
export type SourceFile = NonNullable<Where['file']>;
export type TraceValue = z.infer<typeof value>;
export type TraceRemembered = z.infer<typeof remembered>;
export type TracePlace = z.infer<typeof place>;

/**
 * A whole trace in memory, as {@link readTrace} and {@link openTraces} return it.
 *
 * @category Reading traces
 */
export interface Trace {
  /** The first event, which gives the version of the format, the level, the strategy and the title. */
  readonly start: EventOf<'start'>;
  /** The events after `start`, in order. The last has the type `'stop'`, unless the trace was cut off. */
  readonly events: readonly TraceEvent[];
  /** A sentence for each thing that a reader should know, such as that the trace was cut off. It is usually empty. */
  readonly warnings: readonly string[];
  /**
   * Why the scenario failed, if {@link openTraces} has just run it and it did fail. A trace that was read from a file
   * never has this field: look at the `error` of its last event instead.
   */
  readonly failure?: string | undefined;
}
