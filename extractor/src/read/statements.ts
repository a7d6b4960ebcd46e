// Takes a module's top level apart: imports, exports and units.
import type { Declaration, Node, Program } from 'oxc-parser';
import { heldBy, keyOf, targetsIn, unwrap } from './syntax.ts';
import type { TModule, TRequest, TUnit } from './types.ts';

const DEFAULT = '__effcss_default';

const calleeOf = (node: Node): string | undefined =>
  node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression'
    ? keyOf(node.expression.callee)
    : undefined;

/** Adds to `module` all that `program` has, and gives the syntax of each unit. */
export function readStatements(program: Program, module: TModule): Map<Node, TUnit> {
  const { units, requests, imports, exports, stars } = module;
  const unitsByNode = new Map<Node, TUnit>();

  const addUnit = (node: Node, declares: string[], more?: Partial<TUnit>): string[] => {
    const { start, end } = node;
    const lists = { references: [], writes: [], handovers: [], dynamicImports: [] };
    units.push({ start, end, prefix: '', declares, hasCalls: false, ...lists, ...more });
    unitsByNode.set(node, units.at(-1)!);
    return declares;
  };

  const addDeclaration = (node: Declaration): string[] => {
    if (('declare' in node && node.declare) || /^TS(Interface|TypeAlias|DeclareFunction|ImportEquals)/.test(node.type))
      return [];
    if (node.type !== 'VariableDeclaration') return addUnit(node, [keyOf(node.id!) ?? '']);
    return node.declarations.flatMap((declarator) => {
      const { id, init } = declarator;
      const isPlain = node.kind === 'const' && id.type === 'Identifier';
      const value = init && unwrap(init);
      return addUnit(
        declarator,
        targetsIn(id).map((target) => keyOf(target)!),
        {
          prefix: node.kind,
          value: init && id.type === 'Identifier' ? { start: init.start, end: init.end } : undefined,
          holds: heldBy(value),
          isImmutable: isPlain && /Literal$|^(Binary|Unary)Expression$/.test(value?.type ?? ''),
        },
      );
    });
  };

  const addRequest = ({ start, end }: Node, request: string, more?: Partial<TRequest>): TRequest => {
    requests.push({ start, end, request, isBare: false, ...more });
    return requests.at(-1)!;
  };

  for (const node of program.body) {
    const { start } = node;
    if (node.type === 'ImportDeclaration') {
      if (node.importKind === 'type') continue;
      const request = node.source.value;
      const locals = node.specifiers.map(({ local }) => local.name);
      addRequest(node, request, { locals, isBare: !locals.length });
      for (const each of node.specifiers) {
        if (each.type === 'ImportSpecifier' && each.importKind === 'type') continue;
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        imports.set(each.local.name, { request, name: 'imported' in each ? keyOf(each.imported)! : whole });
      }
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exportKind === 'type') continue;
      const added = addRequest(node, node.source.value);
      if (node.exported) exports.set(keyOf(node.exported)!, { start, target: { request: added.request, name: '*' } });
      else stars.push(added);
    } else if (node.type === 'ExportNamedDeclaration') {
      if (node.exportKind === 'type') continue;
      const request = node.source && addRequest(node, node.source.value).request;
      for (const name of node.declaration ? addDeclaration(node.declaration) : []) {
        exports.set(name, { start, target: name });
      }
      for (const { local, exported, exportKind, start } of node.specifiers) {
        const name = keyOf(local)!;
        if (exportKind !== 'type') exports.set(keyOf(exported)!, { start, target: request ? { request, name } : name });
      }
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      if (/^TS(Interface|DeclareFunction)/.test(declaration.type)) continue;
      const name = declaration.type.endsWith('Declaration') && (declaration as { id?: Node }).id;
      const value = { start: declaration.start, end: declaration.end };
      if (name) addUnit(declaration, [keyOf(name)!]);
      else addUnit(declaration, [DEFAULT], { prefix: `const ${DEFAULT} =`, value, holds: heldBy(declaration) });
      exports.set('default', { start, target: name ? keyOf(name)! : DEFAULT });
    } else if (/Declaration$|^TSDeclareFunction$/.test(node.type)) addDeclaration(node as Declaration);
    else addUnit(node, [], { callee: calleeOf(node) });
  }
  return unitsByNode;
}
