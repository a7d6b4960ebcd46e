import { documentWidePart, filterRegistry, importsOf, type TPick } from './filter.ts';
import { createMirror, type TMirror } from './mirror.ts';
import { documentOf, isShadowRoot, type TMirrorOptions, type TTarget } from './options.ts';
import { createRegistry, type TRegistry } from './registry.ts';
import { takeServerTags } from './server-tags.ts';
import { shareRoot } from './share-root.ts';

/** Removes a mirror's tags and sheets, but for rules that others on its root still use. */
export function closeMirror(mirror: TMirror): void {
  if (mirror.leave) return mirror.leave();
  mirror.registry.outputs.delete(mirror.update);
  mirror.registry = createRegistry();
  mirror.update();
}

/** Mirrors a registry as it is. Returns the undo. */
function copyTo(registry: TRegistry, target: TTarget, options: TMirrorOptions): () => void {
  const mirror = createMirror(registry, target, options);
  mirror.update();
  return () => closeMirror(mirror);
}

/** Mirrors what `pick` takes from each entry. Returns the undo. */
export function copySome(source: TRegistry, target: TTarget, options: TMirrorOptions, pick: TPick): () => void {
  const [some, stop] = filterRegistry(source, pick);
  const close = copyTo(some, target, options);
  return () => {
    stop();
    close();
  };
}

/** Constructed sheets cannot import. Tags apply before them, so the other rules stay there and keep their place. */
export const copyImports = (source: TRegistry, target: TTarget, options: TMirrorOptions): (() => void) =>
  copyTo(importsOf(source), target, { ...options, insert: 'tag' });

/**
 * Keeps `target` styled by `registry`, until the returned function is called.
 * A registry's home also takes over the server's tags there; other targets only get copies.
 */
export function connect(registry: TRegistry, target: TTarget, given: TMirrorOptions, isHome?: boolean): () => void {
  const options: TMirrorOptions = { ...given, insert: given.insert ?? (isShadowRoot(target) ? 'adopted' : 'tag') };
  const mirror = createMirror(registry, target, options);
  if (isHome) takeServerTags(mirror);
  shareRoot(mirror);
  mirror.update();
  const copies: (() => void)[] = [];
  if (options.insert === 'adopted') copies.push(copyImports(registry, target, options));
  if (isHome && isShadowRoot(target.getRootNode())) {
    const { nonce, owner } = options;
    copies.push(copySome(registry, documentOf(target), { nonce, owner }, documentWidePart));
  }
  return () => {
    if (isHome) registry.readLateTags = undefined;
    closeMirror(mirror);
    for (const close of copies) close();
  };
}
