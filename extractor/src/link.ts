// Gives each rule to one file's CSS, and has the others import that.
import { hoist, type TBuild } from '@effcss/core/internal/build';
import { toCssFile } from './css-file.ts';
import { relativeRequest } from './paths.ts';
import { showPlace } from './problems.ts';
import { isStylesheet } from './run/foreign.ts';
import type { TBundler, TExtraction } from './types.ts';
import type { TBlock, TFindings } from './write/findings.ts';
import { rebase } from './write/urls.ts';

export interface TLinkOptions {
  build: TBuild;
  bundler: TBundler;
  assets: ReadonlyMap<string, string>;
  /** Nothing for a file that is not extracted, or that fails. */
  findingsOf(file: string): Promise<TFindings | undefined>;
}

const isOwn = ({ definedIn, rules }: TBlock, file: string): boolean => definedIn === file && rules.length > 0;

const written = new WeakMap<TFindings, [requests: string, module: TExtraction['module']]>();

/** A bundler asks for a file's module and for its CSS apart, and for every file again in each rebuild. */
function moduleOf(findings: TFindings, requests: string[]): TExtraction['module'] {
  const key = requests.join('\0');
  if (written.get(findings)?.[0] !== key) written.set(findings, [key, findings.write?.(requests)]);
  const [, module] = written.get(findings)!;
  // Bundlers change the maps that they are given.
  return module && { code: module.code, map: { ...module.map, sources: [...module.map.sources] } };
}

export async function link(file: string, findings: TFindings, options: TLinkOptions): Promise<TExtraction> {
  const { build, bundler, assets, findingsOf } = options;
  const imported = new Set<string>();
  let { needsTheme } = findings;

  for (const id of findings.before) {
    const other = isStylesheet(id) ? undefined : await findingsOf(id);
    if (isStylesheet(id) || other?.blocks.some(({ rules }) => rules.length)) imported.add(id);
    needsTheme ||= !!other?.needsTheme;
  }

  const rulesById = new Map<string, string[]>();
  for (const { id, rules, definedIn = file } of findings.blocks) {
    if (!rules.length || rulesById.has(id)) continue;
    const owner = definedIn === file ? undefined : await findingsOf(definedIn);
    if (owner?.blocks.some((block) => block.id === id && isOwn(block, definedIn))) imported.add(definedIn);
    else
      rulesById.set(
        id,
        rules.map((rule) => rebase(rule, definedIn, file, assets)),
      );
  }

  const requestOf = (id: string): string =>
    isStylesheet(id) ? relativeRequest(id, file) : bundler.cssRequest(id, file);
  const requests = [
    ...(needsTheme ? [bundler.themeRequest(file)] : []),
    ...[...imported, ...(rulesById.size ? [file] : [])].map(requestOf),
  ];
  return {
    module: moduleOf(findings, requests),
    css: toCssFile(hoist([...rulesById.values()].flat()), build),
    owners: [...imported].filter((id) => !isStylesheet(id)),
    warnings: findings.leftovers.map(({ place, message }) => `[effcss] ${showPlace(place)}: ${message}`),
  };
}
