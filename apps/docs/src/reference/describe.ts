// From TypeScript's symbols to plain descriptions.
import ts from 'typescript';

export interface TItem {
  name: string;
  signature: string;
  text: string;
  tags: { name: string; text: string }[];
  members: TItem[];
}

/** More than any of our own types has. Beyond it lie lists such as the CSS properties. */
const MAX_MEMBERS = 150;
const MAX_DEPTH = 2;
const MAX_SIGNATURE_LINES = 30;

const printer = ts.createPrinter({ removeComments: true });

export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/');

function print(declaration: ts.Declaration, hasMembers: boolean): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile());
  const lines = (ts.isVariableDeclaration(declaration) ? `const ${text};` : text)
    .replace(/^(export )?(default )?(declare )?/, '')
    // What the bundler adds to names, and Angular's compiler to classes.
    .replace(/(?<=\w)\$\d+\b|import\("[^"]+"\)\.|\b(i\d|_\w+)\.(?=[A-Z])/g, '')
    .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2))
    .split('\n')
    .filter((line) => !/ɵ|^ *private /.test(line));
  const isListedBelow = hasMembers && ts.isInterfaceDeclaration(declaration) && lines.length > 8;
  if (!isListedBelow && lines.length <= MAX_SIGNATURE_LINES) return lines.join('\n');
  return `${lines[0]} /* … */ ${lines.at(-1)}`;
}

/** `exported` are the symbols with a section of their own, which no other section repeats. */
export function createDescriber(
  checker: ts.TypeChecker,
  exported: ReadonlySet<ts.Symbol>,
): (name: string, symbol: ts.Symbol) => TItem {
  const textOf = (symbol: ts.Symbol): string => ts.displayPartsToString(symbol.getDocumentationComment(checker));

  function documentedIn(given: ts.Type, owner: ts.Symbol): ts.Symbol[] {
    const type = checker.getNonNullableType(given);
    const named = type.aliasSymbol ?? type.getSymbol();
    if (named && named !== owner && exported.has(named)) return [];
    const members = type
      .getProperties()
      .filter(({ name, declarations }) => /^[\w$]+$/.test(name) && declarations?.some(isOurs));
    return members.length > MAX_MEMBERS ? [] : members.filter(textOf);
  }

  /** A type's members; for a function, those of its options and of its result. */
  function membersOf(symbol: ts.Symbol, depth: number): ts.Symbol[] {
    if (depth >= MAX_DEPTH) return [];
    const isType = symbol.flags & ts.SymbolFlags.Type;
    const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
    const call = depth === 0 && type.getCallSignatures()[0];
    const related = call ? [...call.parameters.map(checker.getTypeOfSymbol), call.getReturnType()] : [];
    return [...new Set([type, ...related].flatMap((each) => documentedIn(each, symbol)))];
  }

  function describe(name: string, symbol: ts.Symbol, depth: number): TItem {
    const members = membersOf(symbol, depth).map((member) => describe(member.name, member, depth + 1));
    const declarations = symbol.declarations?.filter((node) => !ts.isModuleDeclaration(node)) ?? [];
    return {
      name,
      signature: declarations.map((node) => print(node, members.length > 0)).join('\n'),
      text: textOf(symbol),
      tags: symbol.getJsDocTags(checker).map((tag) => ({ name: tag.name, text: ts.displayPartsToString(tag.text) })),
      members,
    };
  }
  return (name, symbol) => describe(name, symbol, 0);
}
