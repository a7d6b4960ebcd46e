import { attributeIn } from './attribute-in.ts';
import type { TBody, TStartTag } from './body-rules.ts';
import { BODY_CONTENT, HEAD_CONTENT, MATH_WITH_HTML, NEVER_FOREIGN, SVG_WITH_HTML } from './element-kinds.ts';
import { OpenElements, type TElement } from './open-elements.ts';
import { endInHtml, startInHtml } from './table-rules.ts';

/** In `done`, after `<plaintext>` or `<frameset>`, no `<style>` will ever be parsed again. */
type TPhase = 'head' | 'after head' | 'body' | 'done';

const NOT_SPACE = /[^\t\n\f\r ]/;

const isForeign = ({ name }: TElement): boolean => name.startsWith('svg:') || name.startsWith('math:');

const holdsHtml = ({ name, attributes }: TElement): boolean =>
  name === 'math:annotation-xml'
    ? /^(text\/html|application\/xhtml\+xml)$/.test(attributeIn(attributes, 'encoding') ?? '')
    : SVG_WITH_HTML.has(name) || MATH_WITH_HTML.has(name);

const isNeverForeign = ({ name, attributes }: TStartTag): boolean =>
  NEVER_FOREIGN.has(name) ||
  (name === 'font' && ['color', 'face', 'size'].some((each) => attributeIn(attributes, each) !== undefined));

/** An HTML element may have a colon in its name too, and must not pass for a foreign one. */
const asHtml = (name: string): string => (name.includes(':') ? `:${name}` : name);

/** Follows a browser's tree construction as far as it decides where an element can go. It builds no tree. */
export class TreeTracker {
  phase: TPhase = 'head';
  private readonly open = new OpenElements();
  private readonly body: TBody = { open: this.open, hasDoctype: false };
  private allowsFrameset = true;

  /** True where a `<style>` would be inert, dropped, parsed by other rules, or the end of its parent. */
  get isSealed(): boolean {
    const { current } = this.open;
    return isForeign(current) || current.rules === 'select' || current.rules === 'columns' || this.open.has('template');
  }

  /** True where the rules for SVG and MathML apply to text. */
  get isInForeign(): boolean {
    return isForeign(this.open.current) && !holdsHtml(this.open.current);
  }

  doctype(): void {
    if (this.phase === 'head') this.body.hasDoctype = true;
  }

  text(text: string): void {
    const { open } = this;
    const { rules, name } = open.current;
    const isContent = NOT_SPACE.test(text);
    if (isContent) {
      this.allowsFrameset = false;
      if (!open.has('template')) this.phase = 'body';
      if (name === 'colgroup') open.remove();
    }
    if (this.isInForeign || rules === 'select' || open.current.rules === 'columns') return;
    if (isContent || !/^(table|tbody|thead|tfoot|tr)$/.test(name)) open.reopenFormatting();
  }

  /** True if the element's content is text. */
  start(tag: TStartTag): boolean {
    const { open } = this;
    const { name } = tag;
    if (this.isForeignTag(name)) {
      if (!isNeverForeign(tag)) {
        if (!tag.closesItself) open.push(`${open.current.name.split(':')[0]}:${name}`, tag.attributes);
        return false;
      }
      this.leaveForeign();
    }

    if (this.phase !== 'body' && !open.has('template')) {
      if (name === 'frameset') this.phase = 'done';
      else if (name === 'noscript' && this.phase === 'head') return true;
      else if (!HEAD_CONTENT.has(name) && name !== 'html' && name !== 'head') this.phase = 'body';
    } else if (name === 'frameset' && this.allowsFrameset) this.phase = 'done';
    if (this.allowsFrameset && BODY_CONTENT.has(name)) {
      this.allowsFrameset = name === 'input' && attributeIn(tag.attributes, 'type') === 'hidden';
    }

    const isText = startInHtml(this.body, name.includes(':') ? { ...tag, name: asHtml(name) } : tag);
    if (open.current.name === 'plaintext') this.phase = 'done';
    return isText;
  }

  end(name: string): void {
    const { open } = this;
    if (name === 'p' || name === 'br') this.leaveForeign();
    for (let index = open.stack.length - 1; isForeign(open.stack[index]!); index--) {
      const found = open.stack[index]!.name;
      if (found === `svg:${name}` || found === `math:${name}`) return void open.close(index);
    }

    if (this.phase !== 'body' && !open.has('template')) {
      if (name === 'head') this.phase = 'after head';
      else if (name === 'body' || name === 'html' || name === 'br') this.phase = 'body';
    }
    if (name === 'br') this.allowsFrameset = false;
    endInHtml(this.body, asHtml(name));
  }

  private isForeignTag(name: string): boolean {
    const { current } = this.open;
    if (MATH_WITH_HTML.has(current.name)) return name === 'mglyph' || name === 'malignmark';
    return this.isInForeign && !(current.name === 'math:annotation-xml' && name === 'svg');
  }

  private leaveForeign(): void {
    while (this.isInForeign) this.open.remove();
  }
}
