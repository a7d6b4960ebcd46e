// Refuses a plan whose result depends on when it runs, or whose effects the app would miss.
import { hasCoreInside } from '../kit-files.ts';
import { isInstalled } from '../paths.ts';
import { Failure, placeAt } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TExpression, TModule, TUnit, TWrite } from '../read/types.ts';
import { acts, reachOfName } from '../read/writers.ts';
import type { TNode } from './graph.ts';
import type { TPart, TPlan } from './plan.ts';

function refuse(module: TModule, { start }: { start: number }, reason: string): never {
  throw new Failure(reason, placeAt(module, start));
}

/** A value that other code can change before or between its uses has no one result. */
function assertUnchanged(module: TModule, { units, names }: TPart, isRoot: boolean): void {
  for (const unit of module.units) {
    if (module.isComponent && units.has(unit) && /^(let|var)$/.test(unit.prefix)) {
      refuse(module, unit, `The component may change "${unit.declares[0]}"`);
    }
    const count = units.has(unit) && !isInstalled(module.file) && unit.closureCount;
    if (count) refuse(module, count, `Other code may change "${count.name}"`);
    for (const write of acts(unit) ? [] : unit.writes) {
      const isUnstable = units.has(unit) ? write.kind === 'counter' && !isRoot : write.kind !== 'guess';
      if (isUnstable && names.has(write.name)) refuse(module, write, `Other code may change "${write.name}"`);
    }
  }
}

/** The call leaves the bundle, and what it changes on the way would stay undone. A private cache does not count. */
function assertUnseen(module: TModule, { units }: TPart, writes: readonly TWrite[], own?: TUnit): void {
  const isSeen = (name: string): boolean =>
    module.imports.has(name) ||
    [...module.exports.values()].some(({ target }) => target === name) ||
    module.units.some((unit) => unit !== own && !units.has(unit) && unit.references.some((each) => each.name === name));
  const write = writes.find(({ name, kind }) => kind !== 'guess' && isSeen(name));
  if (write) refuse(module, write, `It changes "${write.name}", which other code reads`);
}

/** Styles are read at a recipe's first use, which may come before such a change or after it. */
function assertSettled(module: TModule, { units, names }: TPart, expression: TExpression): void {
  for (const unit of units) {
    const write =
      unit.start > expression.end &&
      acts(unit) &&
      unit.writes.find(({ name, kind }) => kind !== 'guess' && names.has(name));
    if (write) refuse(module, write, `"${write.name}" changes after the call`);
  }
}

export function assertStable(plan: TPlan, root: TNode, expressions: readonly TExpression[]): void {
  for (const [node, part] of plan) {
    // The core's own state changes no result.
    if (node.module && !hasCoreInside(node.module)) assertUnchanged(node.module, part, node === root);
    for (const { node: owner, name } of part.exports.values()) {
      if (!owner.module || isInstalled(owner.id)) continue;
      const reached = reachOfName(owner.module, name);
      // What a module does as it loads, it still does.
      const writes = reached[0] && !acts(reached[0]) ? reached.flatMap((unit) => (acts(unit) ? [] : unit.writes)) : [];
      assertUnseen(owner.module, plan.get(owner)!, writes);
    }
  }
  const module = root.module!;
  if (hasCoreInside(module)) return;
  for (const expression of expressions) {
    const { unit } = expression;
    const reached = unit.references.flatMap(({ name, start }) =>
      isWithin(start, expression) ? reachOfName(module, name) : [],
    );
    const writes = [
      ...unit.writes.filter(({ start }) => isWithin(start, expression)),
      ...reached.flatMap((each) => each.writes),
    ];
    assertUnseen(module, plan.get(root)!, writes, unit);
    assertSettled(module, plan.get(root)!, expression);
  }
}
