// The groups of elements that the HTML standard's parser tells apart. A foreign one is named `svg:…` or `math:…`.

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

const HEADING_NAMES = 'h1 h2 h3 h4 h5 h6';
const MATH_TEXT_NAMES = 'math:mi math:mo math:mn math:ms math:mtext';
const SVG_HTML_NAMES = 'svg:foreignobject svg:desc svg:title';
const MARKER_NAMES = 'applet caption marquee object td th template';
const SCOPE_NAMES = `${MARKER_NAMES} html table math:annotation-xml ${MATH_TEXT_NAMES} ${SVG_HTML_NAMES}`;
const TABLE_PART_NAMES = 'caption col colgroup tbody td tfoot th thead tr';
const BLOCK_NAMES =
  'address article aside blockquote center dd details dir div dl dt fieldset figcaption figure footer form header ' +
  `hgroup li listing main menu nav ol p pre search section summary ul ${HEADING_NAMES}`;

export const HEADINGS = /* @__PURE__ */ setOf(HEADING_NAMES);
/** Their start closes a paragraph. */
export const BLOCKS = /* @__PURE__ */ setOf(`${BLOCK_NAMES} dialog hr plaintext xmp`);
/** An end tag of an inline element does not reach past these. */
export const SPECIAL = /* @__PURE__ */ setOf(`${BLOCK_NAMES} ${SCOPE_NAMES} ${TABLE_PART_NAMES} button select`);
/** No end tag reaches past these, but those of tables and templates. */
export const SCOPE = /* @__PURE__ */ setOf(SCOPE_NAMES);
export const PARAGRAPH_SCOPE = /* @__PURE__ */ setOf(`${SCOPE_NAMES} button`);
export const LIST_SCOPE = /* @__PURE__ */ setOf(`${SCOPE_NAMES} ol ul`);
export const TABLE_SCOPE = /* @__PURE__ */ setOf('html table template');
export const TABLE_PARTS = /* @__PURE__ */ setOf(TABLE_PART_NAMES);
/** Reopened wherever text follows, until their end tag comes. */
export const FORMATTING = /* @__PURE__ */ setOf('a b big code em font i nobr s small strike strong tt u');
/** Formatting from outside is not reopened in these. */
export const MARKERS = /* @__PURE__ */ setOf(MARKER_NAMES);
/** They need no end tag. */
export const SELF_ENDING = /* @__PURE__ */ setOf('dd dt li optgroup option p rb rp rt rtc');
export const VOID = /* @__PURE__ */ setOf('area br embed hr image img input keygen param source track wbr');
/** Their content is text, however much it looks like markup. */
export const RAW_TEXT = /* @__PURE__ */ setOf('iframe noembed noframes noscript script style textarea title xmp');
export const HEAD_CONTENT = /* @__PURE__ */ setOf(
  'base basefont bgsound link meta noframes script style template title',
);
/** After one of these, a `<frameset>` no longer replaces the body. */
export const BODY_CONTENT = /* @__PURE__ */ setOf(
  'applet area body br button dd dt embed hr iframe image img input keygen li listing marquee object pre select ' +
    'table template textarea wbr xmp',
);
/** Foreign elements that hold HTML. */
export const SVG_WITH_HTML = /* @__PURE__ */ setOf(SVG_HTML_NAMES);
export const MATH_WITH_HTML = /* @__PURE__ */ setOf(MATH_TEXT_NAMES);
/** Their start closes any open SVG or MathML. */
export const NEVER_FOREIGN = /* @__PURE__ */ setOf(
  'b big blockquote body br center code dd div dl dt em embed head hr i img li listing menu meta nobr ol p pre ruby ' +
    `s small span strike strong sub sup table tt u ul var ${HEADING_NAMES}`,
);
