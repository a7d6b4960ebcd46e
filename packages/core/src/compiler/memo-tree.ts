export interface TMemoNode<T> {
  value?: T;
  /** Most nodes have one child, which needs no map. */
  firstKey?: unknown;
  first?: TMemoNode<T>;
  byValue?: Map<unknown, TMemoNode<T>>;
  byIdentity?: WeakMap<object, TMemoNode<T>>;
}

/** Remembers results by a list of keys, which are walked one by one, so no joined key is built or hashed. */
export interface TMemoTree<T> {
  root: TMemoNode<T>;
  size: number;
}

const MAX_NODES = 10_000;

// With every field, so that all nodes have one shape.
const createNode = <T>(): TMemoNode<T> => ({
  value: undefined,
  firstKey: undefined,
  first: undefined,
  byValue: undefined,
  byIdentity: undefined,
});

export const createMemoTree = <T>(): TMemoTree<T> => ({ root: createNode(), size: 0 });

const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

function addChild<T>(tree: TMemoTree<T>, node: TMemoNode<T>, key: unknown): TMemoNode<T> {
  const child = createNode<T>();
  if (isObject(key)) (node.byIdentity ??= new WeakMap()).set(key, child);
  else if (node.first) (node.byValue ??= new Map()).set(key, child);
  else {
    node.firstKey = key;
    node.first = child;
  }
  if (++tree.size % MAX_NODES === 0) tree.root = createNode();
  return child;
}

/** The child of `node` for `key`. Objects are held weakly, and a full tree starts over: keys may come from users. */
export const descend = <T>(tree: TMemoTree<T>, node: TMemoNode<T>, key: unknown): TMemoNode<T> =>
  (node.firstKey === key && node.first) ||
  (isObject(key) ? node.byIdentity : node.byValue)?.get(key as object) ||
  addChild(tree, node, key);

/** The node for a plain value, or for an object of such values, whichever object it is. Nothing for anything else. */
export function descendFlat<T>(tree: TMemoTree<T>, node: TMemoNode<T>, value: unknown): TMemoNode<T> | undefined {
  // An object's keys are strings, so the booleans cannot be mistaken for them.
  if (!isObject(value)) return descend(tree, descend(tree, node, true), value);
  if (value.constructor !== Object || Symbol.toPrimitive in value) return;
  for (const key in value) {
    if (isObject(value[key as never])) return;
    node = descend(tree, descend(tree, node, key), value[key as never]);
  }
  return descend(tree, node, false);
}
