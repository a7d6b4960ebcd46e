/** A tag of the head, with the content of one that holds no markup; or a comment. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style|title|noscript|template)\b[^]*?(?:<\/\1|$)|<\/?[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi;
const POLICY_META = /^<meta\s(?:[^>]*\s)?http-equiv=["']?content-security-policy["'\s>]/i;
const CONTENT = /(?<=\scontent=")[^"]*/i;

export interface TMetaPolicy {
  /** As it is written, with its character references. */
  source: string;
  index: number;
}

export function* tagsInHead(html: string): Generator<RegExpExecArray> {
  for (const match of html.matchAll(TOKEN)) {
    if (/^<(\/head|body)[\s>]/i.test(match[0])) return;
    yield match;
  }
}

/** How a prerendered page holds its policy. Browsers ignore one outside the head. */
export function metaPolicies(html: string): TMetaPolicy[] {
  return [...tagsInHead(html)].flatMap(({ 0: tag, index }) => {
    const content = POLICY_META.test(tag) && CONTENT.exec(tag);
    return content ? [{ source: content[0], index: index + content.index }] : [];
  });
}
