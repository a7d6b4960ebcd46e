import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { createDescriber, isOurs } from './describe.ts';
import { COMPILER_OPTIONS, findEntries } from './entries.ts';
import { toMarkdown, type TPage } from './markdown.ts';

/** Writes one page for each public entry, from the JSDoc in its built declarations. */
export function writeReference(root: URL): void {
  const entries = findEntries(root);
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    COMPILER_OPTIONS,
  );
  const checker = program.getTypeChecker();
  const isValue = (symbol: ts.Symbol): number => Number(!!(symbol.flags & ts.SymbolFlags.Value));

  const exportsOf = (file: string): { name: string; symbol: ts.Symbol }[] => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
    const all = module ? checker.getExportsOfModule(module) : [];
    // What `require` gives is the default export again.
    const named = all.filter(({ name }) => name !== 'module.exports');
    return named
      .map((found) => ({
        name: found.name,
        symbol: found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found,
      }))
      .sort((a, b) => isValue(b.symbol) - isValue(a.symbol) || a.name.localeCompare(b.name, 'en'));
  };
  const symbols = entries.flatMap(({ file }) => exportsOf(file).map(({ symbol }) => symbol));
  const describe = createDescriber(checker, new Set(symbols));

  const folder = new URL('src/content/docs/reference/api/', root);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  const places = new Map<ts.Symbol, string>();
  for (const [order, { specifier, slug, file }] of entries.entries()) {
    const page: TPage = { specifier, order, items: [], repeats: [] };
    for (const { name, symbol } of exportsOf(file)) {
      if (places.has(symbol) || !symbol.declarations?.some(isOurs)) {
        page.repeats.push({ name, href: places.get(symbol) });
      } else {
        page.items.push(describe(name, symbol));
        places.set(symbol, `/reference/api/${slug}/#${name.toLowerCase()}`);
      }
    }
    writeFileSync(new URL(`${slug}.md`, folder), toMarkdown(page));
  }
}
