const MAX_NODES = 2000;

export interface TMemoNode<T> {
  value?: T;
  byValue?: Map<unknown, TMemoNode<T>>;
  byIdentity?: WeakMap<object, TMemoNode<T>>;
}

/** Remembers results by a list of keys, which are walked one by one, so no joined key is built or hashed. */
export interface TMemoTree<T> {
  root: TMemoNode<T>;
  size: number;
}

export const createMemoTree = <T>(): TMemoTree<T> => ({ root: {}, size: 0 });

/** The child of `node` for `key`. Objects are held weakly, and a full tree starts over: keys may come from users. */
export function descend<T>(tree: TMemoTree<T>, node: TMemoNode<T>, key: unknown): TMemoNode<T> {
  const isObject = (typeof key === 'object' && key) || typeof key === 'function';
  const children = isObject ? (node.byIdentity ??= new WeakMap()) : (node.byValue ??= new Map());
  let child = children.get(key as object);
  if (!child) {
    children.set(key as object, (child = {}));
    if (++tree.size > MAX_NODES) Object.assign(tree, createMemoTree());
  }
  return child;
}
