// One walk over a module that notes, for each unit, what it reads, changes and calls.
import type { CallExpression, NewExpression, Node, Program } from 'oxc-parser';
import { isReferenceIdentifier, ScopeTracker, walk } from 'oxc-walker';
import { definerOf, definersTakenBy, mayExtend, parentsIn } from './calls.ts';
import { isWithin, memberOf, rootOf, startOf, unwrap } from './syntax.ts';
import type { TCall, TExpression, TModule, TUnit } from './types.ts';
import { changesBy, type TSource } from './changes.ts';

const DEFERS = /^(Function(Declaration|Expression)|ArrowFunctionExpression|PropertyDefinition)$/;
const REPEATS = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
const RUNS = /^(Call|New|TaggedTemplate|Await|Assignment|Update)Expression$/;
/** Hooks, and the like that only call a recipe. */
const KEEPS_TO_ITSELF = /^(use|inject)[A-Z]|^(String|log)$/;

export function readUses(program: Program, module: TModule, units: ReadonlyMap<Node, TUnit>): void {
  const scopeTracker = new ScopeTracker({ preserveExitedScopes: true });
  // Names can be used before they are declared, so the first walk only learns them.
  walk(program, { scopeTracker });
  scopeTracker.freeze();

  const path: Node[] = [];
  /** The expressions whose end the walk may not have passed. */
  let open: TExpression[] = [];
  let unit: TUnit | undefined;
  let topScope: string | undefined;
  let mayChangeLocal = false;
  let inTypeUntil = 0;

  const scopeOf = (name: string): string | undefined => scopeTracker.getDeclaration(name)?.scope;
  const sourceOf = (name: string): TSource => {
    if (scopeOf(name) === undefined) return 'global';
    return scopeOf(name) === topScope && /^@?\w/.test(module.imports.get(name)?.request ?? '') ? 'package' : 'app';
  };
  const isDeferred = (): boolean => path.some(({ type }) => DEFERS.test(type));
  const expressionOf = ({ start, end }: Node): TExpression => ({ start, end, unit: unit!, readsLocal: false });

  const follow = (expression: TExpression): void => {
    open = [...open.filter((each) => each.unit === unit), expression];
  };

  /** The nearest node around the current one that is more than a type. */
  const around = (inner: Node): Node | undefined => path.findLast((node) => node !== inner && unwrap(node) === node);

  function noteCall(callee: Node, definer: string, request: string): void {
    const outer = around(callee);
    const isCalled = outer?.type === 'CallExpression' && unwrap(outer.callee) === callee;
    const call: TCall = {
      ...expressionOf(isCalled ? outer : callee),
      definer,
      request,
      form: 'not-called',
      mayExtend: true,
    };
    module.calls.push(call);
    if (!isCalled) return;
    const statement = path[path.indexOf(outer) - 1];
    if (isDeferred() || path.some(({ type }) => REPEATS.test(type))) call.form = 'nested';
    else call.form = statement?.type === 'ExpressionStatement' ? 'discarded' : 'module-level';
    call.mayExtend = mayExtend(outer);
    if (unit!.prefix.startsWith('const') && unit!.value?.start === call.start) unit!.isImmutable = true;
    follow(call);
  }

  function noteReference(node: Node & { name: string }, parent: Node): void {
    const { name, start } = node;
    const declaration = scopeTracker.getDeclaration(name);
    if (!declaration) return;
    if (declaration.scope !== topScope) {
      for (const each of open) each.readsLocal ||= isWithin(start, each) && !isWithin(declaration.start, each);
      return;
    }
    const member = 'object' in parent && parent.object === node ? memberOf(parent) : undefined;
    const callee = parent.type === 'CallExpression' && parent.callee !== node ? parent.callee : undefined;
    const isPassed = !!callee && !KEEPS_TO_ITSELF.test(memberOf(callee) ?? rootOf(callee) ?? '');
    unit!.references.push({ name, start, member, isPassed });
    const imported = module.imports.get(name);
    const definer = imported && definerOf(imported, member);
    if (definer) noteCall(imported.name === '*' ? parent : node, definer, imported.request);
    if (imported?.name === '*') for (const taken of definersTakenBy(parent)) noteCall(node, taken, imported.request);
  }

  /** True for a variable that outlives the current function, unless that is a callback and so runs at once. */
  function isCaptured(declaredAt: number): boolean {
    const index = path.findLastIndex(({ type }) => DEFERS.test(type));
    return index >= 0 && !isWithin(declaredAt, path[index]!) && path[index - 1]?.type !== 'CallExpression';
  }

  /** True for what comes from the page, such as an element, and so is none of the module's objects. */
  function isOfPage(target: Node): boolean {
    const name = startOf(target) ?? '';
    const declaration = scopeTracker.getDeclaration(name);
    if (!declaration) return !/^(Object|Array|Reflect|)$/.test(name);
    const declarators = declaration.type === 'Variable' ? declaration.variableNode.declarations : [];
    const init = declarators.find(({ id }) => rootOf(id) === name)?.init;
    return !!init && /^(document|window)$/.test(startOf(init) ?? '');
  }

  function noteChanges(node: Node): void {
    for (const [target, kind] of changesBy(node, sourceOf)) {
      const name = rootOf(target);
      const declaration = name ? scopeTracker.getDeclaration(name) : undefined;
      const write = { name: name!, start: target.start, kind };
      if (declaration?.scope === topScope) unit!.writes.push(write);
      else if (isOfPage(target)) continue;
      else if (target.type === 'Identifier' && node.type !== 'CallExpression') {
        if (declaration && kind === 'counter' && isCaptured(declaration.start)) unit!.closureCount = write;
      } else if (kind !== 'guess') {
        unit!.changesArgument ||= declaration?.type === 'FunctionParam';
        unit!.changesIndirectly ||= !unit!.declares.length || !isDeferred();
      } else mayChangeLocal ||= !!declaration;
    }
  }

  function noteHandover({ callee, arguments: given }: CallExpression | NewExpression): void {
    const names = given.flatMap((each) => rootOf(each) ?? []).filter((name) => scopeOf(name) === topScope);
    const name = rootOf(callee);
    if (name && names.length) unit!.handovers.push({ callee: name, names });
  }

  walk(program, {
    scopeTracker,
    enter(node, parent) {
      topScope ??= scopeTracker.getCurrentScope();
      unit ??= units.get(node);
      if (!unit) return;
      // The `typeof` of a type reads nothing.
      if (node.type === 'TSTypeQuery') inTypeUntil = node.end;
      if (node.start >= inTypeUntil && isReferenceIdentifier(node, parent))
        noteReference(node as Node & { name: string }, parent!);
      else noteChanges(node);
      for (const each of parentsIn(node).map(expressionOf)) {
        module.parents.push(each);
        follow(each);
      }
      if ((node.type === 'CallExpression' || node.type === 'NewExpression') && !isDeferred()) noteHandover(node);
      if (node.type === 'ImportExpression') unit.dynamicImports.push(node.start);
      unit.hasCalls ||= RUNS.test(node.type) && !isDeferred();
      // A `var` in a block belongs to the module.
      const declared = node.type === 'VariableDeclarator' && !units.has(node) && rootOf(node.id);
      if (declared && scopeOf(declared) === topScope) {
        unit.declares.push(declared);
        unit.hasCalls = true;
      }
      path.push(node);
    },
    leave(node) {
      if (!unit) return;
      path.pop();
      if (!units.has(node)) return;
      // A loop that calls a method of its own variable may be changing any object that it went through.
      if (mayChangeLocal && !unit.declares.length) {
        for (const { name, start } of unit.references) unit.writes.push({ name, start, kind: 'guess' });
      }
      unit = undefined;
      mayChangeLocal = false;
    },
  });
}
