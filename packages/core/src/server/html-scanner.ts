/** Elements whose content is text, however much it looks like markup. */
const RAW_TEXT = /^(script|style|textarea|title|noscript|iframe|xmp|noembed|noframes)$/;
/** Elements in which a `<style>` would be inert, dropped, or parsed by other rules. */
const SEALED = /^(template|select|svg|math)$/;
/** Anything but a column after these would end their group. */
const COLUMNS = /^col(group)?$/;
/** The start of a tag, a comment or a declaration; or a `<` that proves to be text. */
const OPENING = /^<(?:(\/?[a-z][^\s/>]*)(?=[\s/>])|!--|!-?(?=[^-])|\?|\/(?=[^a-z])|(?=[^a-z!/]))/i;
/** A run of text and of whole tags that are none of those above, with their values in quotes. */
const PLAIN =
  /^(?:[^<]+|<(?!script|style|textarea|title|no|iframe|xmp|template|select|svg|math|col)\/?[a-z][^\s/>]*(?=[\s/>])[^=>]*(?:=(?:"[^"]*"|'[^']*')[^=>]*)*>){0,1000}/i;
/** No pattern that is searched for is longer than this. */
const LONGEST_PATTERN = 12;

type TStep<T = void> = Generator<void, T>;

export interface THtmlScanner {
  /** Takes the next piece of a document, and returns as much as can be sent. */
  write(text: string): string;
  /** Returns what is left, with `last` ahead of any markup that never closed. */
  end(last: string): string;
}

/**
 * Passes HTML through, and asks `insertBefore` for more at each place where an element can go without changing how
 * the rest is parsed. It gets the tag's name (`'p'`, `'/p'`, or `''` for a comment or doctype) only once that tag has
 * arrived whole, so what it returns can depend on all of it. Text is never held back.
 * While `isWanted` is false it need not ask, and is many times quicker.
 */
export function createHtmlScanner(insertBefore: (name: string) => string, isWanted: () => boolean): THtmlScanner {
  let unread = '';
  let held = '';
  let output = '';

  const take = (length: number): void => {
    held += unread.slice(0, length);
    unread = unread.slice(length);
  };

  // Each step yields when it needs more input, and leaves only a short tail unread: time stays linear at any cut.
  function* readThrough(pattern: RegExp): TStep<string> {
    for (; ; yield) {
      const match = pattern.exec(unread);
      take(match ? match.index + match[0].length : Math.max(0, unread.length - LONGEST_PATTERN));
      if (match) return match[0];
    }
  }

  /** Reads to the end of a tag. True if it closes itself. */
  function* readAttributes(): TStep<boolean> {
    for (;;) {
      let found = yield* readThrough(/=|\/?>/);
      if (found !== '=') return found === '/>';
      found = yield* readThrough(/\S/);
      if (found === '"' || found === "'") yield* readThrough(found === '"' ? /"/ : /'/);
      else if (found === '>' || (yield* readThrough(/[\s>]/)) === '>') return false;
    }
  }

  function* readRawText(name: string): TStep {
    // In a script, `<!--` and then `<script` make the next end tag part of the text.
    const pattern = name === 'script' ? /<\/?script(?=[\s/>])|<!(?=--)|-->/i : new RegExp(`</${name}(?=[\\s/>])`, 'i');
    for (let escapes = 0; ;) {
      const found = yield* readThrough(pattern);
      if (found === '<!') escapes ||= 1;
      else if (found === '-->') escapes = 0;
      else if (found[1] !== '/') escapes &&= 2;
      else if (escapes === 2) escapes = 1;
      else break;
    }
    yield* readAttributes();
  }

  function* scan(): TStep {
    /** The name of the first tag that is held. */
    let first: string | undefined;
    let sealed = '';
    let depth = 0;
    for (;;) {
      if (first === undefined && !isWanted()) take(PLAIN.exec(unread)![0].length);
      const start = unread.indexOf('<');
      take(start < 0 ? unread.length : start);
      if (first === undefined) [output, held] = [output + held, ''];
      const opening = OPENING.exec(unread);
      if (!opening) {
        yield;
        continue;
      }

      const name = opening[1]?.toLowerCase() ?? '';
      // The dashes that open a comment can also close it.
      take(name ? opening[0].length : 1);
      if (opening[0] === '<') continue;
      first ??= name;
      if (!name) yield* readThrough(opening[0] === '<!--' ? /--!?>/ : />/);
      else if ((yield* readAttributes()) && /^(svg|math)$/.test(sealed || name)) {
        // A foreign element that closes itself has no content.
      } else if (RAW_TEXT.test(name)) yield* readRawText(name);
      else if (sealed ? name === sealed : SEALED.test(name)) [sealed, depth] = [name, depth + 1];
      else if (sealed && name === `/${sealed}` && !--depth) sealed = '';

      if (sealed || COLUMNS.test(name)) continue;
      output += insertBefore(first);
      first = undefined;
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
    end: (last) => last + held + unread,
  };
}
