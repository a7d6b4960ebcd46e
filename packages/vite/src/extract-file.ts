// From one file of makers to its CSS, and to the module that takes its place.
import { extractSheet, extractValues, isRecipe, type TBuild, type TSheet } from '@effcss/core/internal/build';
import { DevalueError, uneval } from 'devalue';
import type { EvaluatedModuleNode, ModuleRunner } from 'vite/module-runner';
import { CSS_SUFFIX, toCssFile } from './css-file.ts';
import { isStylesheet, modulesOf } from './evaluator.ts';
import { exportError, runError } from './errors.ts';

export interface TExtraction {
  code: string;
  css: string;
  /** The other extracted files whose makers this one exports again. */
  owners: string[];
}

export interface TExtractOptions {
  build: TBuild;
  isExtracted(file: string): boolean;
  assetUrls: ReadonlySet<string>;
}

const quote = JSON.stringify;

/** A module's imports at any depth, each after its own, as they ran. */
function importsOf(runner: ModuleRunner, module: EvaluatedModuleNode, seen = new Set([module])): EvaluatedModuleNode[] {
  return [...module.imports].flatMap((id) => {
    const other = runner.evaluatedModules.getModuleById(id);
    return !other || seen.has(other) ? [] : [...importsOf(runner, other, seen.add(other)), other];
  });
}

/** What a helper gives when it is run as a maker: declarations with no selector, or a value. */
const isRule = (rule: string): boolean => rule.startsWith('@') || /^[^{]+\{[^]*\}$/.test(rule);

export async function extractFile(runner: ModuleRunner, file: string, options: TExtractOptions): Promise<TExtraction> {
  const exports = await runner.import<Record<string, unknown>>(file).catch((error: unknown) => {
    throw runError(runner, file, error);
  });
  const self = modulesOf(runner).find((module) => module.exports === exports)!;
  const imports = importsOf(runner, self);
  // In a cycle each file would leave the rules to the other.
  const others = imports.filter((other) => options.isExtracted(other.id) && !importsOf(runner, other).includes(self));
  const owners = new Set<string>();
  const rulesById = new Map<string, string[]>();

  let needsTheme = false;

  const keepMaker = (name: string, maker: unknown): TSheet => {
    if (isRecipe(maker)) throw exportError(file, name, 'has a recipe, which compiles at run time');
    let extracted: ReturnType<typeof extractSheet>;
    try {
      extracted = extractSheet(maker, options.build);
    } catch (error) {
      throw runError(runner, file, error, name);
    }
    const { sheet, rules, isMixin } = extracted;
    if (isMixin || !rules.every(isRule)) throw exportError(file, name, 'is a function, but not a maker');
    needsTheme ||= extracted.needsTheme;
    const owner = others.find((other) => Object.values(other.exports as object).includes(maker));
    if (owner) owners.add(owner.id);
    else rulesById.set(sheet.id, rules);
    return sheet;
  };

  const write = (name: string, value: unknown): string => {
    if (typeof value === 'function') return `/* @__PURE__ */ extractedMaker(${quote(keepMaker(name, value))})`;
    let code: string;
    try {
      code = uneval(value, (part, js) => {
        // Its members and its rules would stay behind.
        if (part instanceof String) throw exportError(file, name, 'holds a variable, an animation or a font');
        return typeof part === 'function' && js`extractedMaker(${keepMaker(name, part)})`;
      });
    } catch (error) {
      if (!(error instanceof DevalueError)) throw error;
      throw exportError(file, name, `is not a maker or plain data${error.path && ` at ${name}${error.path}`}`);
    }
    const url = [...options.assetUrls].find((each) => code.includes(each));
    if (url) throw exportError(file, name, `holds the URL of ${url}, which is not known yet`);
    return code;
  };

  const statements = Object.entries(exports).map(
    ([name, value], index) => `const _${index} = ${write(name, value)};\nexport { _${index} as ${quote(name)} };`,
  );
  const rules = [...rulesById.values()].flat();
  const valueRules = extractValues([...rules, ...statements].join(' '), options.build).flatMap((each) => each.rules);
  const stylesheets = [
    ...(needsTheme ? ['effcss:theme'] : []),
    ...imports.map(({ id }) => id).filter(isStylesheet),
    ...[...owners, ...(rulesById.size || valueRules.length ? [file] : [])].map((source) => source + CSS_SUFFIX),
  ];
  return {
    code: [
      "import { extractedMaker } from '@effcss/core/internal';",
      ...stylesheets.map((id) => `import ${quote(id)};`),
      ...statements,
    ].join('\n'),
    css: toCssFile([...rules, ...valueRules], options.build),
    owners: [...owners],
  };
}
