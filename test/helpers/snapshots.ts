export const NODE_20_FIELDS = ['type', 'name', 'id', 'self_size', 'edge_count', 'trace_node_id', 'detachedness'];
const NODE_TYPES = ['hidden', 'array', 'string', 'object', 'synthetic', 'native', 'closure'];
const EDGE_TYPES = ['context', 'element', 'property', 'internal', 'hidden', 'shortcut', 'weak'];

/** A V8 snapshot of `{ name: [[edge type, target name, edge name?], …] }`. The first entry is the root. */
export function snapshotOf(objects, fields = NODE_20_FIELDS) {
  const strings = Object.keys(objects);
  const nodes = [];
  const edges = [];
  for (const [index, own] of Object.values(objects).entries()) {
    const node = {
      type: index === 0 ? 4 : 3,
      name: index,
      id: 2 ** 32 + index,
      self_size: index * 8,
      edge_count: own.length,
    };
    nodes.push(...fields.map((field) => node[field] ?? 0));
    for (const [type, target, name = 'edge'] of own) {
      edges.push(EDGE_TYPES.indexOf(type), strings.push(name) - 1, strings.indexOf(target) * fields.length);
    }
  }
  const meta = {
    node_fields: fields,
    node_types: [NODE_TYPES, 'string'],
    edge_fields: ['type', 'name_or_index', 'to_node'],
    edge_types: [EDGE_TYPES, 'string_or_number', 'node'],
  };
  return {
    snapshot: { meta, node_count: nodes.length / fields.length, edge_count: edges.length / 3 },
    nodes,
    edges,
    strings,
  };
}

/** A snapshot whose root holds each of `[type, name, size]`. A type may be a number, which need not be listed. */
export function snapshotHolding(nodes) {
  const names = nodes.map((_, index) => `node ${index}`);
  const root = names.map((name) => ['element', name]);
  const snapshot = snapshotOf({ root, ...Object.fromEntries(names.map((name) => [name, []])) });
  for (const [index, [type, name, size]] of nodes.entries()) {
    const at = (index + 1) * NODE_20_FIELDS.length;
    snapshot.nodes[at] = typeof type === 'number' ? type : NODE_TYPES.indexOf(type);
    snapshot.nodes[at + NODE_20_FIELDS.indexOf('self_size')] = size;
    snapshot.strings[index + 1] = name;
  }
  return snapshot;
}

/** One of the two edges of a WeakMap entry. */
export const entry = (number, value, key = 'K @1') => [
  'internal',
  value,
  `${number} / part of key (${key}) -> value (${value} @2) pair in WeakMap`,
];

/** Each name says whether that object should survive. */
export const TRICKY = {
  root: [
    ['element', 'live holder'],
    ['shortcut', 'live by root shortcut'],
  ],
  'live holder': [
    ['weak', 'dead by weak'],
    ['shortcut', 'dead by shortcut'],
    ['property', 'live table'],
    ['property', 'live key'],
  ],
  'live by root shortcut': [],
  'dead by weak': [['property', 'live holder']],
  'dead by shortcut': [],
  'live table': [entry(1, 'live value'), entry(2, 'dead with its key')],
  'live key': [entry(7, 'live value'), entry(8, 'dead with its table')],
  'live value': [],
  'dead key': [entry(3, 'dead with its key')],
  'dead with its key': [['property', 'dead key']],
  'dead table': [entry(4, 'dead with its table')],
  'dead with its table': [],
  'live "é😀\\': [],
};
TRICKY['live value'].push(['property', 'live "é😀\\']);
