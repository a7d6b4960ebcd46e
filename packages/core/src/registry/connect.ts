import { isDocumentWide, isPreamble } from '../compiler/hoist.ts';
import { rulesOf } from './entry.ts';
import { createMirror, type TMirrorOptions } from './mirror.ts';
import { documentOf, isShadowRoot, type TTarget } from './options.ts';
import { createRegistry, putEntry, removeEntry, type TOutput, type TRegistry } from './registry.ts';
import { mirrorAtHome } from './server-tags.ts';

type TFilter = (rule: string) => boolean;

/** Mirrors only the rules that pass. Returns the undo. */
function mirrorSome(source: TRegistry, target: TTarget, options: TMirrorOptions, passes: TFilter): () => void {
  const passed = createRegistry();
  const follow: TOutput = (changed) => {
    for (const id of changed ? [changed] : new Set([...passed.entries.keys(), ...source.entries.keys()])) {
      const entry = source.entries.get(id);
      const rules = entry && rulesOf(entry).filter(passes);
      if (rules?.length) putEntry(passed, { id, rules, alone: entry!.alone });
      else removeEntry(passed, id);
    }
  };
  follow();
  source.outputs.add(follow);
  const { close } = createMirror(passed, target, options);
  return () => {
    source.outputs.delete(follow);
    close();
  };
}

/**
 * Keeps `target` styled by `registry`, until the returned function is called.
 * A registry's `home` also takes over the server's tags there; other targets only get copies, of `only` some rules.
 */
export function connect(
  registry: TRegistry,
  target: TTarget,
  options: TMirrorOptions & { only?: TFilter },
  home?: boolean,
): () => void {
  if (options.only) return mirrorSome(registry, target, options, options.only);
  const { nonce, owner, prepend } = options;
  options.insert ??= isShadowRoot(target) ? 'adopted' : 'tag';
  const undos = [home ? mirrorAtHome(registry, target, options) : createMirror(registry, target, options).close];
  // Constructed sheets cannot import. Tags apply before them, so the other rules stay there and keep their place.
  if (options.insert === 'adopted') undos.push(mirrorSome(registry, target, { nonce, owner, prepend }, isPreamble));
  if (home && isShadowRoot(target.getRootNode())) {
    undos.push(mirrorSome(registry, documentOf(target), { nonce, owner }, isDocumentWide));
  }
  return () => undos.forEach((undo) => undo());
}
