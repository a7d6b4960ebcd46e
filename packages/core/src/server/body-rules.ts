// What a tag in the body does to the open elements, apart from the rules for tables, selects and foreign content.
import {
  BLOCKS,
  FORMATTING,
  HEAD_CONTENT,
  HEADINGS,
  LIST_SCOPE,
  MARKERS,
  PARAGRAPH_SCOPE,
  RAW_TEXT,
  SCOPE,
  SELF_ENDING,
  SPECIAL,
  TABLE_PARTS,
  VOID,
} from './element-kinds.ts';
import type { OpenElements, TElement } from './open-elements.ts';

export interface TStartTag {
  name: string;
  /** The source of its attributes. */
  attributes: string;
  closesItself: boolean;
}

export interface TBody {
  open: OpenElements;
  hasDoctype: boolean;
  /** Forms do not nest, so this is set until a `</form>`. */
  form?: TElement;
}

const IGNORED = /^(html|head|body|frame|frameset)$/;

function closeItem(open: OpenElements, names: readonly string[]): void {
  if (!names.some((name) => open.has(name))) return;
  const index = open.stack.findLastIndex(({ name }) => SPECIAL.has(name) && !/^(address|div|p)$/.test(name));
  if (names.includes(open.stack[index]!.name)) open.close(index);
}

function closeSelfEnding(open: OpenElements, except?: string): void {
  while (SELF_ENDING.has(open.current.name) && open.current.name !== except) open.remove();
}

/** Closes what cannot hold `name`. */
function makeRoom({ open, hasDoctype }: TBody, name: string): void {
  if (name === 'li') closeItem(open, ['li']);
  else if (name === 'dd' || name === 'dt') closeItem(open, ['dd', 'dt']);

  if (BLOCKS.has(name) || (name === 'table' && hasDoctype)) open.close(open.find('p', PARAGRAPH_SCOPE));

  if (HEADINGS.has(name) && HEADINGS.has(open.current.name)) open.remove();
  else if (name === 'a') open.endLink();
  else if (name === 'button') open.close(open.find(name, SCOPE));
  else if (name === 'nobr') {
    open.reopenFormatting();
    if (open.find(name, SCOPE) > 0) open.endFormatting(name);
  } else if ((name === 'option' || name === 'optgroup') && open.current.name === 'option') open.remove();
}

/** True if the element's content is text. */
export function startInBody(body: TBody, { name, attributes, closesItself }: TStartTag): boolean {
  const { open } = body;
  if (name === 'template') open.push(name);
  if (HEAD_CONTENT.has(name) || TABLE_PARTS.has(name) || IGNORED.test(name)) return RAW_TEXT.has(name);
  if (name === 'form' && body.form && !open.has('template')) return false;

  makeRoom(body, name);
  if (/^r(b|p|t|tc)$/.test(name)) {
    if (open.find('ruby', SCOPE) > 0) closeSelfEnding(open, name === 'rp' || name === 'rt' ? 'rtc' : undefined);
  } else if (name === 'xmp' || !(BLOCKS.has(name) || RAW_TEXT.has(name) || /^(table|param|source|track)$/.test(name))) {
    open.reopenFormatting();
  }

  if (RAW_TEXT.has(name)) return true;
  if (FORMATTING.has(name)) open.pushFormatting(name, attributes);
  else if (name === 'svg' || name === 'math') {
    if (!closesItself) open.push(`${name}:${name}`);
  } else if (!VOID.has(name)) open.push(name);
  if (name === 'form' && !open.has('template')) body.form = open.current;
  return false;
}

function endForm(body: TBody): void {
  const { open, form } = body;
  body.form = undefined;
  if (!form || open.find('form', SCOPE) < 0) return;
  closeSelfEnding(open);
  if (form.isOpen) open.remove(open.stack.lastIndexOf(form));
}

export function endInBody(body: TBody, name: string): void {
  const { open } = body;
  if (FORMATTING.has(name)) open.endFormatting(name);
  else if (name === 'br') open.reopenFormatting();
  else if (name === 'form' && !open.has('template')) endForm(body);
  else if (name === 'p') open.close(open.find(name, PARAGRAPH_SCOPE));
  else if (name === 'li') open.close(open.find(name, LIST_SCOPE));
  else if (HEADINGS.has(name)) open.close(Math.max(...Array.from(HEADINGS, (heading) => open.find(heading, SCOPE))));
  else if (BLOCKS.has(name) || MARKERS.has(name) || name === 'button') open.close(open.find(name, SCOPE));
  else open.close(open.find(name, SPECIAL));
}
