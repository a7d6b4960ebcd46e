// A file of makers runs in full, and data takes the place of each of its exports.
import { extractSheet, type TExtractedCall } from '@effcss/core/internal/build';
import { DevalueError } from 'devalue';
import { placeAt } from '../problems.ts';
import type { TNamespace } from '../run/foreign.ts';
import type { TNode } from '../run/graph.ts';
import { planFile } from '../run/plan.ts';
import { run, type TRun } from '../run/run.ts';
import type { TContext } from './context.ts';
import { nothingFound, type TBlock, type TFindings } from './findings.ts';
import { exportError, runError } from './sheet-errors.ts';
import { assetUrlIn } from './urls.ts';
import { importFor, quote, statementsFor, unnamedVariablesOf, valuesOf, writeValue, type TWritten } from './values.ts';

/** What a helper gives when it is run as a maker: declarations with no selector, or a value. */
const isRule = (rule: string): boolean => rule.startsWith('@') || /^[^{]+\{[^]*\}$/.test(rule);

const isVanillaExtract = (request: string): boolean => request.startsWith('@vanilla-extract/');

/** Nothing for a file that turns out to be another tool's. */
async function runWhole(node: TNode, context: TContext): Promise<TRun | undefined> {
  const { graph, define, isSheetFile } = context;
  const planning = planFile(graph, node, isSheetFile);
  await planning.catch(() => {});
  if ([...graph.requests.keys()].some(isVanillaExtract)) return undefined;
  const importDynamically = async (from: TNode, request: string): Promise<TNamespace> => {
    const other = await graph.link(from, request);
    return (await runWhole(other, context))!.namespaceOf(other);
  };
  return run(await planning, node, { define, importDynamically });
}

export async function findInSheetFile(root: TNode, context: TContext): Promise<TFindings> {
  const { graph, build, isLibrary, isSheetFile } = context;
  const module = root.module!;
  const findings = nothingFound();
  if (module.requests.some(({ request }) => isVanillaExtract(request))) return findings;
  const result = await runWhole(root, context).catch((error: unknown) => {
    throw runError(module, error);
  });
  if (!result) return findings;
  const sheetFiles = result.nodes.filter((node) => node.module && isSheetFile(node.id));

  function writeMaker(name: string, maker: unknown): [TExtractedCall, TBlock] {
    const { sheet, rules, isMixin, needsTheme } = extractSheet(maker, build);
    if (isMixin || !rules.every(isRule)) throw exportError(module, name, 'is a function, but not a maker');
    findings.needsTheme ||= needsTheme;
    const owner = sheetFiles.find((node) => Object.values(result!.namespaceOf(node)).includes(maker));
    return [
      { name: 'extractedMaker', args: [sheet] },
      { id: sheet.id, rules, definedIn: owner?.id },
    ];
  }

  function writeExport(name: string): TWritten {
    let written: TWritten;
    try {
      const options = { keepsOptions: isLibrary, writeMaker: (maker: unknown) => writeMaker(name, maker) };
      written = writeValue(result!.namespaceOf(root)[name], result!, options);
    } catch (error) {
      if (!(error instanceof DevalueError))
        throw 'loc' in Object(error) ? error : runError(module, result!.explain(error), name);
      throw exportError(module, name, `is not a maker or plain data${error.path && ` at ${name}${error.path}`}`);
    }
    const url = assetUrlIn(written.code, graph.assets);
    if (url) throw exportError(module, name, `holds the URL of ${url}, which is not known yet`);
    return written;
  }

  const exports = Object.keys(result.namespaceOf(root))
    .toSorted()
    .map((name) => ({ name, ...writeExport(name) }));
  const values = valuesOf(exports.map(({ text }) => text).join(' '), result, build);
  const code = [
    ...statementsFor(values, [result]),
    ...exports.map(
      ({ name, code }, index) =>
        `const _${index} = ${code};\nexport { _${index} as ${/^[\w$]+$/.test(name) ? name : quote(name)} };`,
    ),
  ].join('\n');
  const variableCall = module.calls.find(({ definer }) => definer === 'variable');

  return {
    ...findings,
    blocks: [...exports.flatMap(({ blocks }) => blocks), ...values],
    before: result.nodes.filter((node) => node !== root).map(({ id }) => id),
    unnamed: unnamedVariablesOf(result, root.id).map((text) => [text, placeAt(module, variableCall?.start ?? 0)]),
    write: (requests) => ({
      code: [importFor(code), ...requests.map((request) => `import ${quote(request)};`), code || 'export {};'].join(
        '\n',
      ),
      map: { version: 3, sources: [root.id], sourcesContent: [module.source], names: [], mappings: '' },
    }),
  };
}
