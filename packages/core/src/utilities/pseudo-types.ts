import type { TRules, TRulesFor } from '../compiler/types.ts';
import type { TOperand, Token } from './value-types.ts';

interface TPseudoCall<T> {
  /** The pseudo-selector, after each of `selector` if that is given. */
  (selector?: TOperand): string;
  /** `rules` under the pseudo-selector, to spread. */
  <C = T>(rules: TRulesFor<C>): TRules;
}

/** A token. Its type includes `string`, which is what TypeScript asks of a computed key. */
export type TPlainPseudo<T> = string & TPseudoCall<T>;

/** In a template string it is the bare name, such as `:not`. */
export interface TFunctionalPseudo<T> extends Token {
  /** The pseudo-class with its argument, after each of `selector` if that is given. */
  (argument: TOperand, selector?: TOperand): string;
  /** `rules` under the pseudo-class, to spread. */
  <C = T>(argument: TOperand, rules: TRulesFor<C>): TRules;
}

export interface TPseudo<T> {
  /**
   * `:root`: the root element.
   * @example { [pseudo.r]: { tabSize: 2 } }
   */
  r: TPlainPseudo<T>;
  /**
   * `:root`: the root element.
   * @example { [pseudo.root]: { tabSize: 2 } }
   */
  root: TPlainPseudo<T>;
  /**
   * `:hover`: under the pointer.
   * @example { [pseudo.h]: { opacity: 0.8 } }
   */
  h: TPlainPseudo<T>;
  /**
   * `:hover`: under the pointer.
   * @example { [pseudo.hover]: { opacity: 0.8 } }
   */
  hover: TPlainPseudo<T>;
  /**
   * `:focus`: has the focus.
   * @example { [pseudo.f]: { outline: '2px solid' } }
   */
  f: TPlainPseudo<T>;
  /**
   * `:focus`: has the focus.
   * @example { [pseudo.focus]: { outline: '2px solid' } }
   */
  focus: TPlainPseudo<T>;
  /**
   * `:focus-visible`: has the focus, and should show it.
   * @example { [pseudo.fv]: { outline: '2px solid' } }
   */
  fv: TPlainPseudo<T>;
  /**
   * `:focus-visible`: has the focus, and should show it.
   * @example { [pseudo.focusVisible]: { outline: '2px solid' } }
   */
  focusVisible: TPlainPseudo<T>;
  /**
   * `:active`: is being pressed.
   * @example { [pseudo.a]: { opacity: 0.8 } }
   */
  a: TPlainPseudo<T>;
  /**
   * `:active`: is being pressed.
   * @example { [pseudo.active]: { opacity: 0.8 } }
   */
  active: TPlainPseudo<T>;
  /**
   * `:visited`: a visited link.
   * @example { [pseudo.v]: { color: 'purple' } }
   */
  v: TPlainPseudo<T>;
  /**
   * `:visited`: a visited link.
   * @example { [pseudo.visited]: { color: 'purple' } }
   */
  visited: TPlainPseudo<T>;
  /**
   * `:link`: a link not yet visited.
   * @example { [pseudo.l]: { color: 'blue' } }
   */
  l: TPlainPseudo<T>;
  /**
   * `:link`: a link not yet visited.
   * @example { [pseudo.link]: { color: 'blue' } }
   */
  link: TPlainPseudo<T>;
  /**
   * `:valid`: passes validation.
   * @example { [pseudo.val]: { borderColor: 'green' } }
   */
  val: TPlainPseudo<T>;
  /**
   * `:valid`: passes validation.
   * @example { [pseudo.valid]: { borderColor: 'green' } }
   */
  valid: TPlainPseudo<T>;
  /**
   * `:invalid`: fails validation.
   * @example { [pseudo.inv]: { borderColor: 'red' } }
   */
  inv: TPlainPseudo<T>;
  /**
   * `:invalid`: fails validation.
   * @example { [pseudo.invalid]: { borderColor: 'red' } }
   */
  invalid: TPlainPseudo<T>;
  /**
   * `:user-valid`: passes validation after the user has edited it.
   * @example { [pseudo.uval]: { borderColor: 'green' } }
   */
  uval: TPlainPseudo<T>;
  /**
   * `:user-valid`: passes validation after the user has edited it.
   * @example { [pseudo.userValid]: { borderColor: 'green' } }
   */
  userValid: TPlainPseudo<T>;
  /**
   * `:user-invalid`: fails validation after the user has edited it.
   * @example { [pseudo.uinv]: { borderColor: 'red' } }
   */
  uinv: TPlainPseudo<T>;
  /**
   * `:user-invalid`: fails validation after the user has edited it.
   * @example { [pseudo.userInvalid]: { borderColor: 'red' } }
   */
  userInvalid: TPlainPseudo<T>;
  /**
   * `:empty`: has no children.
   * @example { [pseudo.e]: { display: 'none' } }
   */
  e: TPlainPseudo<T>;
  /**
   * `:empty`: has no children.
   * @example { [pseudo.empty]: { display: 'none' } }
   */
  empty: TPlainPseudo<T>;
  /**
   * `:disabled`: a disabled control.
   * @example { [pseudo.d]: { opacity: 0.8 } }
   */
  d: TPlainPseudo<T>;
  /**
   * `:disabled`: a disabled control.
   * @example { [pseudo.disabled]: { opacity: 0.8 } }
   */
  disabled: TPlainPseudo<T>;
  /**
   * `:required`: a required control.
   * @example { [pseudo.rq]: { opacity: 0.8 } }
   */
  rq: TPlainPseudo<T>;
  /**
   * `:required`: a required control.
   * @example { [pseudo.required]: { opacity: 0.8 } }
   */
  required: TPlainPseudo<T>;
  /**
   * `:optional`: a control that is not required.
   * @example { [pseudo.o]: { opacity: 0.8 } }
   */
  o: TPlainPseudo<T>;
  /**
   * `:optional`: a control that is not required.
   * @example { [pseudo.optional]: { opacity: 0.8 } }
   */
  optional: TPlainPseudo<T>;
  /**
   * `:modal`: an open modal dialog.
   * @example { [pseudo.m]: { opacity: 0.8 } }
   */
  m: TPlainPseudo<T>;
  /**
   * `:modal`: an open modal dialog.
   * @example { [pseudo.modal]: { opacity: 0.8 } }
   */
  modal: TPlainPseudo<T>;
  /**
   * `:checked`: a checked box, radio button or option.
   * @example { [pseudo.ch]: { opacity: 0.8 } }
   */
  ch: TPlainPseudo<T>;
  /**
   * `:checked`: a checked box, radio button or option.
   * @example { [pseudo.checked]: { opacity: 0.8 } }
   */
  checked: TPlainPseudo<T>;
  /**
   * `:placeholder-shown`: shows its placeholder.
   * @example { [pseudo.phs]: { opacity: 0.8 } }
   */
  phs: TPlainPseudo<T>;
  /**
   * `:placeholder-shown`: shows its placeholder.
   * @example { [pseudo.placeholderShown]: { opacity: 0.8 } }
   */
  placeholderShown: TPlainPseudo<T>;
  /**
   * `:popover-open`: an open popover.
   * @example { [pseudo.po]: { opacity: 0.8 } }
   */
  po: TPlainPseudo<T>;
  /**
   * `:popover-open`: an open popover.
   * @example { [pseudo.popoverOpen]: { opacity: 0.8 } }
   */
  popoverOpen: TPlainPseudo<T>;
  /**
   * `:first-child`: the first among its siblings.
   * @example { [pseudo.fc]: { margin: 0 } }
   */
  fc: TPlainPseudo<T>;
  /**
   * `:first-child`: the first among its siblings.
   * @example { [pseudo.firstChild]: { margin: 0 } }
   */
  firstChild: TPlainPseudo<T>;
  /**
   * `:last-child`: the last among its siblings.
   * @example { [pseudo.lc]: { margin: 0 } }
   */
  lc: TPlainPseudo<T>;
  /**
   * `:last-child`: the last among its siblings.
   * @example { [pseudo.lastChild]: { margin: 0 } }
   */
  lastChild: TPlainPseudo<T>;
  /**
   * `:only-child`: has no siblings.
   * @example { [pseudo.oc]: { margin: 0 } }
   */
  oc: TPlainPseudo<T>;
  /**
   * `:only-child`: has no siblings.
   * @example { [pseudo.onlyChild]: { margin: 0 } }
   */
  onlyChild: TPlainPseudo<T>;
  /**
   * `:first-of-type`: the first sibling with its tag.
   * @example { [pseudo.ft]: { margin: 0 } }
   */
  ft: TPlainPseudo<T>;
  /**
   * `:first-of-type`: the first sibling with its tag.
   * @example { [pseudo.firstOfType]: { margin: 0 } }
   */
  firstOfType: TPlainPseudo<T>;
  /**
   * `:last-of-type`: the last sibling with its tag.
   * @example { [pseudo.lt]: { margin: 0 } }
   */
  lt: TPlainPseudo<T>;
  /**
   * `:last-of-type`: the last sibling with its tag.
   * @example { [pseudo.lastOfType]: { margin: 0 } }
   */
  lastOfType: TPlainPseudo<T>;
  /**
   * `:only-of-type`: the only sibling with its tag.
   * @example { [pseudo.ot]: { margin: 0 } }
   */
  ot: TPlainPseudo<T>;
  /**
   * `:only-of-type`: the only sibling with its tag.
   * @example { [pseudo.onlyOfType]: { margin: 0 } }
   */
  onlyOfType: TPlainPseudo<T>;
  /**
   * `:nth-child(odd)`: the first sibling, the third and so on.
   * @example { [pseudo.odd]: { margin: 0 } }
   */
  odd: TPlainPseudo<T>;
  /**
   * `:nth-child(even)`: the second sibling, the fourth and so on.
   * @example { [pseudo.even]: { margin: 0 } }
   */
  even: TPlainPseudo<T>;
  /**
   * `::before`: a box before the content.
   * @example { [pseudo.bef]: { content: '"→"' } }
   */
  bef: TPlainPseudo<T>;
  /**
   * `::before`: a box before the content.
   * @example { [pseudo.before]: { content: '"→"' } }
   */
  before: TPlainPseudo<T>;
  /**
   * `::after`: a box after the content.
   * @example { [pseudo.aft]: { content: '"*"' } }
   */
  aft: TPlainPseudo<T>;
  /**
   * `::after`: a box after the content.
   * @example { [pseudo.after]: { content: '"*"' } }
   */
  after: TPlainPseudo<T>;
  /**
   * `::placeholder`: the placeholder text.
   * @example { [pseudo.ph]: { color: 'gray' } }
   */
  ph: TPlainPseudo<T>;
  /**
   * `::placeholder`: the placeholder text.
   * @example { [pseudo.placeholder]: { color: 'gray' } }
   */
  placeholder: TPlainPseudo<T>;
  /**
   * `::backdrop`: the layer behind a dialog or popover.
   * @example { [pseudo.bd]: { background: '#0008' } }
   */
  bd: TPlainPseudo<T>;
  /**
   * `::backdrop`: the layer behind a dialog or popover.
   * @example { [pseudo.backdrop]: { background: '#0008' } }
   */
  backdrop: TPlainPseudo<T>;
  /**
   * `::first-line`: the first line of text.
   * @example { [pseudo.fl]: { fontWeight: 700 } }
   */
  fl: TPlainPseudo<T>;
  /**
   * `::first-line`: the first line of text.
   * @example { [pseudo.firstLine]: { fontWeight: 700 } }
   */
  firstLine: TPlainPseudo<T>;
  /**
   * `::details-content`: the part of `<details>` that folds.
   * @example { [pseudo.dc]: { padding: 8 } }
   */
  dc: TPlainPseudo<T>;
  /**
   * `::details-content`: the part of `<details>` that folds.
   * @example { [pseudo.detailsContent]: { padding: 8 } }
   */
  detailsContent: TPlainPseudo<T>;
  /**
   * `::selection`: the selected text.
   * @example { [pseudo.sel]: { background: 'gold' } }
   */
  sel: TPlainPseudo<T>;
  /**
   * `::selection`: the selected text.
   * @example { [pseudo.selection]: { background: 'gold' } }
   */
  selection: TPlainPseudo<T>;
  /**
   * `:has()`: has a match for the relative selector.
   * @example { [pseudo.has('> img')]: { margin: 0 } }
   */
  has: TFunctionalPseudo<T>;
  /**
   * `:not()`: does not match the selector.
   * @example { [pseudo.not(pseudo.d)]: { margin: 0 } }
   */
  not: TFunctionalPseudo<T>;
  /**
   * `:is()`: matches one of the selectors.
   * @example { [pseudo.is('h1, h2')]: { margin: 0 } }
   */
  is: TFunctionalPseudo<T>;
  /**
   * `:where()`: matches one of the selectors, and adds no specificity.
   * @example { [pseudo.wh('h1, h2')]: { margin: 0 } }
   */
  wh: TFunctionalPseudo<T>;
  /**
   * `:where()`: matches one of the selectors, and adds no specificity.
   * @example { [pseudo.where('h1, h2')]: { margin: 0 } }
   */
  where: TFunctionalPseudo<T>;
  /**
   * `:state()`: a custom element in that state.
   * @example { [pseudo.st('open')]: { margin: 0 } }
   */
  st: TFunctionalPseudo<T>;
  /**
   * `:state()`: a custom element in that state.
   * @example { [pseudo.state('open')]: { margin: 0 } }
   */
  state: TFunctionalPseudo<T>;
  /**
   * `:nth-child()`: at that place among its siblings.
   * @example { [pseudo.nthc('3n')]: { margin: 0 } }
   */
  nthc: TFunctionalPseudo<T>;
  /**
   * `:nth-child()`: at that place among its siblings.
   * @example { [pseudo.nthChild('3n')]: { margin: 0 } }
   */
  nthChild: TFunctionalPseudo<T>;
  /**
   * `:nth-of-type()`: at that place among the siblings with its tag.
   * @example { [pseudo.ntho(2)]: { margin: 0 } }
   */
  ntho: TFunctionalPseudo<T>;
  /**
   * `:nth-of-type()`: at that place among the siblings with its tag.
   * @example { [pseudo.nthOfType(2)]: { margin: 0 } }
   */
  nthOfType: TFunctionalPseudo<T>;
  /**
   * `:dir()`: has that text direction.
   * @example { [pseudo.dir('rtl')]: { margin: 0 } }
   */
  dir: TFunctionalPseudo<T>;
  /**
   * `:lang()`: is in that language.
   * @example { [pseudo.lang('de')]: { margin: 0 } }
   */
  lang: TFunctionalPseudo<T>;
}
