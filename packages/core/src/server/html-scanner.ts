import type { TStartTag } from './body-rules.ts';
import { TreeTracker } from './tree-tracker.ts';

/** A whole tag with its values in quotes, as renderers write them. Any other is read in steps. */
const PLAIN_TAG = /^<(\/?[a-z][^\t\n\f\r />]*)((?: [-\w:]+(?:="[^"]*")?){0,50} ?\/?)>/i;
/** The start of a tag, a comment or a declaration; or a `<` that proves to be text. */
const OPENING = /^<(?:\/?[a-z]|!--|!-?(?=[^-])|\?|\/(?=[^a-z])|(?=[^a-z!/]))/i;
const CDATA = '<![CDATA[';
/** No pattern that is searched for is longer than this. */
const LONGEST_PATTERN = 12;

type TStep<T = void> = Generator<void, T>;
export type TPlace = 'head' | 'body';

export interface THtmlScanner {
  /** Takes the next piece of a document, and returns as much as can be sent. */
  write(text: string): string;
  /** Returns what is left, with the last insertion ahead of any markup that never closed. */
  end(): string;
}

export interface TScanListener {
  /** Gives what goes in at a place where an element changes nothing about how the rest is parsed. */
  insert(place: TPlace): string;
  /** Hears the attributes of each `<meta>`. */
  meta(attributes: string): void;
}

/**
 * Passes HTML through, and asks for insertions from the end of the head on. Markup is held from one such place until
 * the next is in reach, so an insertion can depend on all of it. Text outside that markup is never held.
 */
export function createHtmlScanner(listener: TScanListener): THtmlScanner {
  const tree = new TreeTracker();
  let unread = '';
  /** The tag or comment being read. */
  let token = '';
  let held = '';
  let output = '';
  /** Where an insertion ahead of `held` would be, if one can go there. */
  let place: TPlace | undefined;

  const take = (length: number): void => {
    token += unread.slice(0, length);
    unread = unread.slice(length);
  };

  const keep = (): void => {
    held += token;
    token = '';
  };

  const release = (): void => {
    output += place ? listener.insert(place) + held : held;
    held = '';
    place = undefined;
  };

  // Each step yields when it needs more input, and leaves only a short tail unread: time stays linear at any cut.
  function* readThrough(pattern: RegExp): TStep<string> {
    for (; ; yield) {
      const match = pattern.exec(unread);
      take(match ? match.index + match[0].length : Math.max(0, unread.length - LONGEST_PATTERN));
      if (match) return match[0];
    }
  }

  /** Reads from the character after a tag's name, which is `found`, to its end. True if the tag closes itself. */
  function* readAttributes(found: string): TStep<boolean> {
    for (let isAfterName = false; found !== '>';) {
      const previous = found;
      found = yield* readThrough(/[^]/);
      if (found === '>') return previous === '/';
      if (found === '=' && isAfterName) {
        found = yield* readThrough(/[^\t\n\f\r ]/);
        if (found === '"' || found === "'") yield* readThrough(found === '"' ? /"/ : /'/);
        else if (found !== '>') found = yield* readThrough(/[\t\n\f\r >]/);
        isAfterName = false;
      } else if (!'\t\n\f\r '.includes(found)) isAfterName = found !== '/';
    }
    return false;
  }

  /** The name of an end tag starts with its slash. */
  function* readTag(): TStep<TStartTag> {
    take(2);
    const after = yield* readThrough(/[\t\n\f\r />]/);
    const name = token.slice(1, -1).toLowerCase();
    const start = token.length;
    const closesItself = yield* readAttributes(after);
    return { name, attributes: token.slice(start, -1), closesItself };
  }

  function takePlainTag(): TStartTag | undefined {
    const match = PLAIN_TAG.exec(unread);
    if (!match) return undefined;
    take(match[0].length);
    return { name: match[1]!.toLowerCase(), attributes: match[2]!.slice(1), closesItself: match[2]!.endsWith('/') };
  }

  function* readRawText(name: string): TStep {
    // In a script, `<!--` and then `<script` make the next end tag part of the text.
    const pattern =
      name === 'script' ? /<\/?script[\t\n\f\r />]|<!(?=--)|-->/i : new RegExp(`</${name}[\\t\\n\\f\\r />]`, 'i');
    for (let escapes = 0; ;) {
      const found = yield* readThrough(pattern);
      if (found === '<!') escapes ||= 1;
      else if (found === '-->') escapes = 0;
      else if (found[1] !== '/') escapes &&= 2;
      else if (escapes === 2) escapes = 1;
      else {
        yield* readAttributes(found.slice(-1));
        return;
      }
    }
  }

  /** Reads a comment, a doctype or a section of character data. */
  function* readDeclaration(opening: string): TStep {
    while (tree.isInForeign && unread.length < CDATA.length && CDATA.startsWith(unread)) yield;
    if (tree.isInForeign && unread.startsWith(CDATA)) {
      yield* readThrough(/]]>/);
      tree.text(token.slice(CDATA.length, -3));
    } else if (opening === '<!--') {
      while (/^<!---?$/.test(unread)) yield;
      // The dashes that open a comment can also close it, but not with a `!`.
      take(/^<!---?>/.test(unread) ? 2 : 4);
      yield* readThrough(/--!?>/);
    } else {
      yield* readThrough(/>/);
      if (/^<!doctype/i.test(token)) tree.doctype();
    }
  }

  /** Tells the tree of a tag, and notes whether an insertion can go ahead of it. True if text follows. */
  function follow(tag: TStartTag): boolean {
    const { name } = tag;
    const wasInHead = tree.phase !== 'body';
    let isText = false;
    if (name.startsWith('/')) tree.end(name.slice(1));
    else isText = tree.start(tag);
    if (name === 'meta') listener.meta(tag.attributes);
    // After the body, anything ahead of an `<html>` or a comment would reopen it for the comments that follow.
    if (!held && tree.phase !== 'head' && name !== 'html') {
      place = wasInHead && /^(\/head|body|frameset)$/.test(name) ? 'head' : 'body';
    }
    return isText;
  }

  function passText(length: number): void {
    take(length);
    tree.text(token);
    keep();
    if (!tree.isSealed) release();
  }

  function* scan(): TStep {
    while (tree.phase !== 'done') {
      const start = unread.indexOf('<');
      if (start && unread) passText(start < 0 ? unread.length : start);

      let tag = takePlainTag();
      if (!tag) {
        const opening = OPENING.exec(unread)?.[0];
        if (!opening) yield;
        else if (opening === '<') passText(1);
        else if (/[a-z]/i.test(opening)) tag = yield* readTag();
        else {
          yield* readDeclaration(opening);
          keep();
          if (!tree.isSealed) release();
        }
        if (!tag) continue;
      }

      const wasInForeign = tree.isInForeign;
      if (follow(tag)) yield* readRawText(tag.name);
      keep();
      // A start tag that ends foreign content goes out with the content that follows it.
      if (!tree.isSealed && !(wasInForeign && !tag.name.startsWith('/'))) release();
    }
    for (; ; yield) {
      take(unread.length);
      keep();
      release();
    }
  }

  const scanning = scan();
  return {
    write(text) {
      unread += text;
      output = '';
      scanning.next();
      return output;
    },
    end: () => (tree.phase === 'done' ? '' : listener.insert('body')) + held + token + unread,
  };
}
