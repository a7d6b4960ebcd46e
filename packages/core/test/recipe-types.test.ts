// What a user's editor shows for recipes: errors and their places, completions, hovers and declarations.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const FILE = fileURLToPath(new URL('kit.ts', import.meta.url));
const PRELUDE = `import { recipe, slotRecipe, type TRecipe, type TSlotRecipe } from '../src/index.ts';
const variants = { size: { s: {}, l: {} }, loud: { true: {} }, level: { 1: {} } };
const button = recipe({ variants, conditions: { wide: '@media print' } });
const tag = recipe({ variants, requiredVariants: ['size'] });
const card = slotRecipe({ slots: ['root', 'icon'], variants });
const misspelt = { top: 0, colr: 'red' };
`;

let text = '';
const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  }),
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  getCurrentDirectory: () => process.cwd(),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: (name) => ts.sys.fileExists(name),
  readFile: (name) => ts.sys.readFile(name),
});

/** Opens the lines as a file, and gives the position of the `^` in each. */
function open(lines: string[]) {
  text = PRELUDE;
  return lines.map((line) => {
    const position = text.length + line.indexOf('^');
    text += `${line.replace('^', '')};\n`;
    return position;
  });
}

const MISTAKES = [
  `recipe({ base: { top: 0, ^colr: 'red' } })`,
  `recipe({ base: { ^hover: { top: 0 } } })`,
  `recipe({ base: { ^':hover': 'red' } })`,
  `recipe({ base: { ^color: { top: 0 } } })`,
  `recipe({ base: { ^top: () => 0 } })`,
  `recipe({ base: { ^position: 'absolut' } })`,
  `recipe({ base: { ^display: 'flx' } })`,
  `recipe({ base: { ^alignItems: Math.random() ? 'start' : 'centre' } })`,
  `recipe({ base: { ^backgroundColor: 'rde' } })`,
  `recipe({ base: { ^transitionDuration: 200 } })`,
  `recipe({ base: { float: ['left', ^'lfet'] } })`,
  `recipe({ base: { '@media print': { '& a': { ^colr: 'red' } } } })`,
  'recipe({ base: { [`${button} &`]: { top: 0 }, ^colr: "red" } })',
  'recipe({ base: { top: 0, [`${button} &`]: { ^colr: "red" } } })',
  'recipe({ base: { top: 0, [card.slots.icon]: { left: 0, ^position: "absolut" } } })',
  `recipe({ ^base: misspelt })`,
  `recipe({ ^base: 'red' })`,
  `recipe({ ^variant: {} })`,
  `recipe({ ^slots: ['root'] })`,
  `recipe({ variants: { size: { s: { top: 0 }, l: { ^colr: 'red' } } } })`,
  `recipe({ variants: { size: { s: { ^boxSizing: 'bordre-box' } } } })`,
  `recipe({ variants: { size: { ^padding: 4 } } })`,
  `recipe({ variants: { ^css: { a: {} } } })`,
  `recipe({ variants, defaultVariants: { ^size: 'xl' } })`,
  `recipe({ variants, defaultVariants: { size: 's', ^sise: 's' } })`,
  `recipe({ defaultVariants: { ^size: 's' } })`,
  `recipe({ extend: button, defaultVariants: { size: { base: 's', ^wid: 'l' } } })`,
  `recipe({ variants, compoundVariants: [{ ^size: 'xl', css: {} }] })`,
  `recipe({ variants, compoundVariants: [{ size: ['s', ^'xl'], css: {} }] })`,
  `recipe({ variants, compoundVariants: [{ size: 's', ^lod: true, css: {} }] })`,
  `recipe({ variants, compoundVariants: [{ css: {} }, { size: 's', css: { ^colr: 'red' } }] })`,
  `recipe({ variants, compoundVariants: [^{ size: 's' }] })`,
  `recipe({ variants, requiredVariants: ['size', ^'lod'] })`,
  `recipe({ conditions: { ^wide: 'width > 0' } })`,
  `recipe({ conditions: { ^base: '@media print' } })`,
  `recipe({ ^extend: card })`,
  `recipe({ extend: [button, ^() => ''] })`,
  `slotRecipe({ ^extend: button, slots: ['root'] })`,
  `slotRecipe({ slots: ['root'], base: { root: {}, ^icn: { top: 0 } } })`,
  `slotRecipe({ slots: ['root'], base: { root: { ^colr: 'red' } } })`,
  `slotRecipe({ extend: card, variants: { size: { s: { ^top: 0 } } } })`,
  `slotRecipe({ extend: card, compoundVariants: [{ size: 's', css: { ^icn: {} } }] })`,
  `button({ ^size: 'xl' })`,
  `button({ ^level: 2 })`,
  `button({ ^loud: 'true' })`,
  `button({ size: 's', ^sise: 's' })`,
  `button({ size: { ^wid: 's' } })`,
  `button({ size: { ^wide: 'xl' } })`,
  `button.split({ ^size: 'xl' })`,
  `recipe({})({ ^size: 's' })`,
  `^tag()`,
  `tag(^{ loud: true })`,
  `tag({ ^size: null })`,
  `recipe({ extend: tag })(^{})`,
  `card().^icn`,
  `card.slots.^icn`,
  `const ^noValue: TRecipe<{ size: 's' | 'l' }> = recipe({ variants: { size: { s: {} } } })`,
  `const ^noVariant: TRecipe<{ size: 's' | 'l'; tone?: 'hot' }> = recipe({ variants })`,
  `const ^nothing: TRecipe<{ size: 's' }> = recipe({})`,
  `const ^noCondition: TRecipe<{ size: 's' | 'l' }, 'print'> = button`,
  `const ^demanding: TRecipe<{ size: 's' | 'l' }> = tag`,
  `const ^noSlot: TSlotRecipe<'root' | 'title', { size: 's' | 'l' }> = card`,
];

test('each mistake is one error, at its key', () => {
  open(MISTAKES);
  const starts = service.getSemanticDiagnostics(FILE).map(({ start }) => start!);
  const marked = starts.reduceRight((all, start) => `${all.slice(0, start)}^${all.slice(start)}`, text);
  expect(marked).toBe(PRELUDE + MISTAKES.map((line) => `${line};\n`).join(''));
});

const COMPLETIONS = {
  'recipe({ ^ })': 'compoundVariants',
  'recipe({ base: { top: 0, ^ } })': 'flexDirection',
  'recipe({ base: { ":hover": { flexD^ } } })': 'flexDirection',
  'recipe({ base: { position: "^" } })': 'sticky',
  'recipe({ variants: { size: { s: { ^ } } } })': 'flexDirection',
  'recipe({ variants: { size: { s: { display: "fl^" } } } })': 'flex',
  'recipe({ variants, defaultVariants: { ^ } })': 'loud',
  'recipe({ variants, defaultVariants: { size: "^" } })': 'l',
  'recipe({ variants, compoundVariants: [{ ^ }] })': 'loud',
  'recipe({ extend: button, compoundVariants: [{ size: "^", css: {} }] })': 'l',
  'recipe({ variants, compoundVariants: [{ css: { ^ } }] })': 'flexDirection',
  'recipe({ variants, requiredVariants: ["^"] })': 'loud',
  'slotRecipe({ slots: ["root"], base: { ^ } })': 'root',
  'slotRecipe({ slots: ["root"], variants: { size: { s: { root: { ^ } } } } })': 'flexDirection',
  'button({ ^ })': 'loud',
  'button({ size: { ^ } })': 'wide',
  'button({ size: { wide: "^" } })': 'l',
};

test('editors complete options, properties, keywords, variants, slots and conditions', () => {
  const positions = open(Object.keys(COMPLETIONS));
  const missing = Object.entries(COMPLETIONS).filter(
    ([, wanted], at) =>
      !service.getCompletionsAtPosition(FILE, positions[at], {})?.entries.some(({ name }) => name === wanted),
  );
  expect(missing).toEqual([]);
});

test('hovers and declarations show the variants, and none of the styles', () => {
  const [position] = open([
    `export const ^big = recipe({ extend: [button, tag], base: { top: 0 }, variants: { size: { xl: { top: 0 } } } })`,
    `export const panel = slotRecipe({ slots: ['root'], variants: { open: { true: { root: { top: 0 } } } } })`,
    `export const { split, variants: values } = big`,
    `export const halves = big.split({ size: 's', id: 1 })`,
    `export const wrapped = (...props: Parameters<typeof big>) => props`,
  ]);
  const oneLine = (lines: string) => lines.replace(/\s+/g, ' ');
  expect(oneLine(ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, position)!.displayParts))).toMatch(
    /^const big: TRecipe<{( (size: ("(s|l|xl)"( \| )?){3}|loud: boolean|level: 1);){3} }, "wide", "size">$/,
  );
  const { outputFiles, diagnostics } = service.getEmitOutput(FILE, true);
  expect([...diagnostics, ...service.getSemanticDiagnostics(FILE)].map(({ messageText }) => messageText)).toEqual([]);
  const declarations = oneLine(outputFiles[0].text);
  expect(declarations).toContain('panel: TSlotRecipe<"root", { open: boolean; }, never, never>');
  expect(declarations).not.toContain('top');
});
