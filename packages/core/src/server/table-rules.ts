// What a tag does to the open elements in tables, selects and templates. Whatever these rules pass on is the body's.
import { attributeIn } from './attribute-in.ts';
import { endInBody, startInBody, type TBody, type TStartTag } from './body-rules.ts';
import { HEAD_CONTENT, TABLE_PARTS, TABLE_SCOPE } from './element-kinds.ts';
import type { OpenElements, TRules } from './open-elements.ts';

/** The rules under which `name` can start. */
function homeOf(name: string): TRules {
  if (name === 'td' || name === 'th') return 'row';
  if (name === 'tr') return 'rows';
  if (name === 'col') return 'columns';
  return TABLE_PARTS.has(name) ? 'table' : 'body';
}

/** The index of the element whose rules apply. */
const ownerIn = ({ stack }: OpenElements): number =>
  stack.findLastIndex(({ name }) => TABLE_PARTS.has(name) || TABLE_SCOPE.has(name) || name === 'select');

/** Closes the cell, row or the like whose rules apply. False if that is a template, which only its end tag closes. */
function leave(open: OpenElements): boolean {
  const index = ownerIn(open);
  return open.stack[index]!.name !== 'template' && open.close(index);
}

const isSelectInTable = (open: OpenElements): boolean => open.stack[ownerIn(open) - 1]!.rules !== 'body';
const isTableTag = (name: string): boolean => name === 'table' || TABLE_PARTS.has(name);

function startTablePart(open: OpenElements, name: string): void {
  const home = homeOf(name);
  for (;;) {
    const { rules } = open.current;
    const isAbove = rules === 'table' || (rules === 'rows' && home === 'row');
    if (rules === home || isAbove) {
      const owner = ownerIn(open);
      while (open.stack.length > owner + 1) open.remove();
      if (rules === home) break;
      open.push(home === 'columns' ? 'colgroup' : rules === 'table' ? 'tbody' : 'tr');
    } else if (!leave(open)) return;
  }
  if (name !== 'col') open.push(name);
}

/** True if the element's content is text. */
export function startInHtml(body: TBody, tag: TStartTag): boolean {
  const { open } = body;
  const { name } = tag;
  if (open.current.rules === 'template' && !HEAD_CONTENT.has(name)) open.current.rules = homeOf(name);
  const { rules } = open.current;
  if (rules === 'body' || rules === 'template' || name === 'template' || name === 'html') return startInBody(body, tag);

  if (rules === 'select') {
    const isForTable = isTableTag(name) && !name.startsWith('col') && isSelectInTable(open);
    if (!isForTable && !/^(select|input|keygen|textarea)$/.test(name)) return name === 'script';
    leave(open);
    return name !== 'select' && startInHtml(body, tag);
  }
  if (TABLE_PARTS.has(name)) {
    startTablePart(open, name);
    return false;
  }
  if (rules === 'columns') return leave(open) && startInHtml(body, tag);
  if (rules === 'cell' || rules === 'caption') return startInBody(body, tag);

  if (name === 'table') return open.close(open.find(name, TABLE_SCOPE)) && startInHtml(body, tag);
  if (name === 'input' && attributeIn(tag.attributes, 'type') === 'hidden') return false;
  if (name !== 'form') return startInBody(body, tag);
  if (!open.has('template')) body.form ??= { name, rules, attributes: '', isOpen: false };
  return false;
}

export function endInHtml(body: TBody, name: string): void {
  const { open } = body;
  const { rules } = open.current;
  if (name === 'template') open.close(open.find(name));
  else if (rules === 'columns') {
    if (name !== 'col' && leave(open) && name !== 'colgroup') endInHtml(body, name);
  } else if (rules !== 'body' && isTableTag(name)) {
    const index = open.find(name, TABLE_SCOPE);
    // One at a time, since a cell has formatting of its own to forget.
    if (index > 0) while (open.stack.length > index) leave(open);
    else if (name === 'table' && (rules === 'row' || rules === 'rows' || rules === 'caption')) while (leave(open));
  } else if (rules === 'select') {
    if (name === 'select') leave(open);
  } else if (rules !== 'template') endInBody(body, name);
}
