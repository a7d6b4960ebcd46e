import { MARKERS, SCOPE, SPECIAL } from './element-kinds.ts';

/** Which of the parser's sets of rules applies. A template takes its set from its first tag. */
export type TRules = 'body' | 'table' | 'rows' | 'row' | 'cell' | 'caption' | 'columns' | 'select' | 'template';

export interface TElement {
  /** In lower case, with `svg:` or `math:` ahead of a foreign one. */
  name: string;
  rules: TRules;
  isOpen: boolean;
  /** The source of its attributes. */
  attributes: string;
}

const RULES = /* @__PURE__ */ new Map<string, TRules>([
  ['table', 'table'],
  ['tbody', 'rows'],
  ['thead', 'rows'],
  ['tfoot', 'rows'],
  ['tr', 'row'],
  ['td', 'cell'],
  ['th', 'cell'],
  ['caption', 'caption'],
  ['colgroup', 'columns'],
  ['select', 'select'],
  ['template', 'template'],
]);

/** The parser's stack of open elements, and its list of formatting elements that wait for an end tag. */
export class OpenElements {
  readonly stack: TElement[] = [{ name: 'html', rules: 'body', isOpen: true, attributes: '' }];
  /** One list for the page, and one for each cell or the like that is open. */
  private readonly formatting: TElement[][] = [[]];
  /** Spares most searches of the stack. */
  private readonly counts = new Map<string, number>();

  get current(): TElement {
    return this.stack[this.stack.length - 1]!;
  }

  private get waiting(): TElement[] {
    return this.formatting[this.formatting.length - 1]!;
  }

  has(name: string): boolean {
    return !!this.counts.get(name);
  }

  push(name: string, attributes = ''): TElement {
    const element = { name, attributes, rules: RULES.get(name) ?? this.current.rules, isOpen: true };
    this.stack.push(element);
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    if (MARKERS.has(name)) this.formatting.push([]);
    return element;
  }

  remove(index = this.stack.length - 1): void {
    const element = index === this.stack.length - 1 ? this.stack.pop()! : this.stack.splice(index, 1)[0]!;
    element.isOpen = false;
    this.counts.set(element.name, this.counts.get(element.name)! - 1);
  }

  /** Closes the element at `index` and all that it holds. False for the index of a failed search. */
  close(index: number): boolean {
    if (index < 1) return false;
    const hasOwnList = MARKERS.has(this.stack[index]?.name ?? '');
    while (this.stack.length > index) this.remove();
    if (hasOwnList && this.formatting.length > 1) this.formatting.pop();
    return true;
  }

  /** The index of the innermost `name`, or -1 if one of `limits` comes first. */
  find(name: string, limits?: ReadonlySet<string>): number {
    if (!this.has(name)) return -1;
    for (let index = this.stack.length - 1; ; index--) {
      const found = this.stack[index]!.name;
      if (found === name) return index;
      if (limits?.has(found)) return -1;
    }
  }

  pushFormatting(name: string, attributes: string): void {
    const { waiting } = this;
    const twins = waiting.filter((other) => other.name === name && other.attributes === attributes);
    if (twins.length > 2) waiting.splice(waiting.indexOf(twins[0]!), 1);
    waiting.push(this.push(name, attributes));
  }

  /** Reopens the formatting elements that something other than their end tag closed. */
  reopenFormatting(): void {
    const { waiting } = this;
    let index = waiting.length;
    while (index && !waiting[index - 1]!.isOpen) index--;
    for (; index < waiting.length; index++)
      waiting[index] = this.push(waiting[index]!.name, waiting[index]!.attributes);
  }

  /** Links do not nest: a new one ends the last, even from inside a table. */
  endLink(): void {
    const link = this.waiting.findLast(({ name }) => name === 'a');
    if (!link) return;
    this.endFormatting('a');
    if (link.isOpen) this.remove(this.stack.lastIndexOf(link));
    this.forget(link);
  }

  /** What the standard's adoption agency algorithm does to the stack. */
  endFormatting(name: string): void {
    const { stack, waiting } = this;
    for (let round = 0; round < 8; round++) {
      const element = waiting.findLast((other) => other.name === name);
      if (!element) return void this.close(this.find(name, SPECIAL));
      if (!element.isOpen) return this.forget(element);
      if (this.find(name, SCOPE) < 0) return;

      const index = stack.lastIndexOf(element);
      let blockIndex = index + 1;
      while (blockIndex < stack.length && !SPECIAL.has(stack[blockIndex]!.name)) blockIndex++;
      const block = stack[blockIndex];
      if (!block) {
        this.close(index);
        return this.forget(element);
      }

      // The element moves into the block. Of those between the two, only the nearest formatting stays open.
      let nearest: TElement | undefined;
      for (let between = blockIndex - 1; between > index; between--) {
        const other = stack[between]!;
        if (blockIndex - between > 3) this.forget(other);
        if (waiting.includes(other)) nearest ??= other;
        else this.remove(between);
      }
      stack.splice(index, 1);
      stack.splice(stack.lastIndexOf(block) + 1, 0, element);
      if (nearest) {
        this.forget(element);
        waiting.splice(waiting.indexOf(nearest) + 1, 0, element);
      }
    }
  }

  private forget(element: TElement): void {
    const index = this.waiting.lastIndexOf(element);
    if (index >= 0) this.waiting.splice(index, 1);
  }
}
