import type { TRules } from '../compiler/types.ts';
import type { TOperand } from './value-types.ts';

interface TPseudoCall {
  /** The pseudo-selector, after each of `selector` if that is given. */
  (selector?: TOperand): string;
  /** `rules` under the pseudo-selector, to spread. */
  (rules: TRules): TRules;
}

/** A token. Its type includes `string`, which is what TypeScript asks of a computed key. */
export type TPlainPseudo = string & TPseudoCall;

export interface TFunctionalPseudo {
  /** The pseudo-class with its argument, after each of `selector` if that is given. */
  (argument: TOperand, selector?: TOperand): string;
  /** `rules` under the pseudo-class, to spread. */
  (argument: TOperand, rules: TRules): TRules;
}

export interface TPseudo {
  /**
   * `:root`: the root element.
   * @example { [pseudo.r]: { tabSize: 2 } }
   */
  r: TPlainPseudo;
  /**
   * `:root`: the root element.
   * @example { [pseudo.root]: { tabSize: 2 } }
   */
  root: TPlainPseudo;
  /**
   * `:hover`: under the pointer.
   * @example { [pseudo.h]: { opacity: 0.8 } }
   */
  h: TPlainPseudo;
  /**
   * `:hover`: under the pointer.
   * @example { [pseudo.hover]: { opacity: 0.8 } }
   */
  hover: TPlainPseudo;
  /**
   * `:focus`: has the focus.
   * @example { [pseudo.f]: { outline: '2px solid' } }
   */
  f: TPlainPseudo;
  /**
   * `:focus`: has the focus.
   * @example { [pseudo.focus]: { outline: '2px solid' } }
   */
  focus: TPlainPseudo;
  /**
   * `:focus-visible`: has the focus, and should show it.
   * @example { [pseudo.fv]: { outline: '2px solid' } }
   */
  fv: TPlainPseudo;
  /**
   * `:focus-visible`: has the focus, and should show it.
   * @example { [pseudo.focusVisible]: { outline: '2px solid' } }
   */
  focusVisible: TPlainPseudo;
  /**
   * `:active`: is being pressed.
   * @example { [pseudo.a]: { opacity: 0.8 } }
   */
  a: TPlainPseudo;
  /**
   * `:active`: is being pressed.
   * @example { [pseudo.active]: { opacity: 0.8 } }
   */
  active: TPlainPseudo;
  /**
   * `:visited`: a visited link.
   * @example { [pseudo.v]: { color: 'purple' } }
   */
  v: TPlainPseudo;
  /**
   * `:visited`: a visited link.
   * @example { [pseudo.visited]: { color: 'purple' } }
   */
  visited: TPlainPseudo;
  /**
   * `:link`: a link not yet visited.
   * @example { [pseudo.l]: { color: 'blue' } }
   */
  l: TPlainPseudo;
  /**
   * `:link`: a link not yet visited.
   * @example { [pseudo.link]: { color: 'blue' } }
   */
  link: TPlainPseudo;
  /**
   * `:valid`: passes validation.
   * @example { [pseudo.val]: { borderColor: 'green' } }
   */
  val: TPlainPseudo;
  /**
   * `:valid`: passes validation.
   * @example { [pseudo.valid]: { borderColor: 'green' } }
   */
  valid: TPlainPseudo;
  /**
   * `:invalid`: fails validation.
   * @example { [pseudo.inv]: { borderColor: 'red' } }
   */
  inv: TPlainPseudo;
  /**
   * `:invalid`: fails validation.
   * @example { [pseudo.invalid]: { borderColor: 'red' } }
   */
  invalid: TPlainPseudo;
  /**
   * `:user-valid`: passes validation after the user has edited it.
   * @example { [pseudo.uval]: { borderColor: 'green' } }
   */
  uval: TPlainPseudo;
  /**
   * `:user-valid`: passes validation after the user has edited it.
   * @example { [pseudo.userValid]: { borderColor: 'green' } }
   */
  userValid: TPlainPseudo;
  /**
   * `:user-invalid`: fails validation after the user has edited it.
   * @example { [pseudo.uinv]: { borderColor: 'red' } }
   */
  uinv: TPlainPseudo;
  /**
   * `:user-invalid`: fails validation after the user has edited it.
   * @example { [pseudo.userInvalid]: { borderColor: 'red' } }
   */
  userInvalid: TPlainPseudo;
  /**
   * `:empty`: has no children.
   * @example { [pseudo.e]: { display: 'none' } }
   */
  e: TPlainPseudo;
  /**
   * `:empty`: has no children.
   * @example { [pseudo.empty]: { display: 'none' } }
   */
  empty: TPlainPseudo;
  /**
   * `:disabled`: a disabled control.
   * @example { [pseudo.d]: { opacity: 0.8 } }
   */
  d: TPlainPseudo;
  /**
   * `:disabled`: a disabled control.
   * @example { [pseudo.disabled]: { opacity: 0.8 } }
   */
  disabled: TPlainPseudo;
  /**
   * `:required`: a required control.
   * @example { [pseudo.rq]: { opacity: 0.8 } }
   */
  rq: TPlainPseudo;
  /**
   * `:required`: a required control.
   * @example { [pseudo.required]: { opacity: 0.8 } }
   */
  required: TPlainPseudo;
  /**
   * `:optional`: a control that is not required.
   * @example { [pseudo.o]: { opacity: 0.8 } }
   */
  o: TPlainPseudo;
  /**
   * `:optional`: a control that is not required.
   * @example { [pseudo.optional]: { opacity: 0.8 } }
   */
  optional: TPlainPseudo;
  /**
   * `:modal`: an open modal dialog.
   * @example { [pseudo.m]: { opacity: 0.8 } }
   */
  m: TPlainPseudo;
  /**
   * `:modal`: an open modal dialog.
   * @example { [pseudo.modal]: { opacity: 0.8 } }
   */
  modal: TPlainPseudo;
  /**
   * `:checked`: a checked box, radio button or option.
   * @example { [pseudo.ch]: { opacity: 0.8 } }
   */
  ch: TPlainPseudo;
  /**
   * `:checked`: a checked box, radio button or option.
   * @example { [pseudo.checked]: { opacity: 0.8 } }
   */
  checked: TPlainPseudo;
  /**
   * `:placeholder-shown`: shows its placeholder.
   * @example { [pseudo.phs]: { opacity: 0.8 } }
   */
  phs: TPlainPseudo;
  /**
   * `:placeholder-shown`: shows its placeholder.
   * @example { [pseudo.placeholderShown]: { opacity: 0.8 } }
   */
  placeholderShown: TPlainPseudo;
  /**
   * `:popover-open`: an open popover.
   * @example { [pseudo.po]: { opacity: 0.8 } }
   */
  po: TPlainPseudo;
  /**
   * `:popover-open`: an open popover.
   * @example { [pseudo.popoverOpen]: { opacity: 0.8 } }
   */
  popoverOpen: TPlainPseudo;
  /**
   * `:first-child`: the first among its siblings.
   * @example { [pseudo.fc]: { margin: 0 } }
   */
  fc: TPlainPseudo;
  /**
   * `:first-child`: the first among its siblings.
   * @example { [pseudo.firstChild]: { margin: 0 } }
   */
  firstChild: TPlainPseudo;
  /**
   * `:last-child`: the last among its siblings.
   * @example { [pseudo.lc]: { margin: 0 } }
   */
  lc: TPlainPseudo;
  /**
   * `:last-child`: the last among its siblings.
   * @example { [pseudo.lastChild]: { margin: 0 } }
   */
  lastChild: TPlainPseudo;
  /**
   * `:only-child`: has no siblings.
   * @example { [pseudo.oc]: { margin: 0 } }
   */
  oc: TPlainPseudo;
  /**
   * `:only-child`: has no siblings.
   * @example { [pseudo.onlyChild]: { margin: 0 } }
   */
  onlyChild: TPlainPseudo;
  /**
   * `:first-of-type`: the first sibling with its tag.
   * @example { [pseudo.ft]: { margin: 0 } }
   */
  ft: TPlainPseudo;
  /**
   * `:first-of-type`: the first sibling with its tag.
   * @example { [pseudo.firstOfType]: { margin: 0 } }
   */
  firstOfType: TPlainPseudo;
  /**
   * `:last-of-type`: the last sibling with its tag.
   * @example { [pseudo.lt]: { margin: 0 } }
   */
  lt: TPlainPseudo;
  /**
   * `:last-of-type`: the last sibling with its tag.
   * @example { [pseudo.lastOfType]: { margin: 0 } }
   */
  lastOfType: TPlainPseudo;
  /**
   * `:only-of-type`: the only sibling with its tag.
   * @example { [pseudo.ot]: { margin: 0 } }
   */
  ot: TPlainPseudo;
  /**
   * `:only-of-type`: the only sibling with its tag.
   * @example { [pseudo.onlyOfType]: { margin: 0 } }
   */
  onlyOfType: TPlainPseudo;
  /**
   * `:nth-child(odd)`: the first sibling, the third and so on.
   * @example { [pseudo.odd]: { margin: 0 } }
   */
  odd: TPlainPseudo;
  /**
   * `:nth-child(even)`: the second sibling, the fourth and so on.
   * @example { [pseudo.even]: { margin: 0 } }
   */
  even: TPlainPseudo;
  /**
   * `::before`: a box before the content.
   * @example { [pseudo.bef]: { content: '"→"' } }
   */
  bef: TPlainPseudo;
  /**
   * `::before`: a box before the content.
   * @example { [pseudo.before]: { content: '"→"' } }
   */
  before: TPlainPseudo;
  /**
   * `::after`: a box after the content.
   * @example { [pseudo.aft]: { content: '"*"' } }
   */
  aft: TPlainPseudo;
  /**
   * `::after`: a box after the content.
   * @example { [pseudo.after]: { content: '"*"' } }
   */
  after: TPlainPseudo;
  /**
   * `::placeholder`: the placeholder text.
   * @example { [pseudo.ph]: { color: 'gray' } }
   */
  ph: TPlainPseudo;
  /**
   * `::placeholder`: the placeholder text.
   * @example { [pseudo.placeholder]: { color: 'gray' } }
   */
  placeholder: TPlainPseudo;
  /**
   * `::backdrop`: the layer behind a dialog or popover.
   * @example { [pseudo.bd]: { background: '#0008' } }
   */
  bd: TPlainPseudo;
  /**
   * `::backdrop`: the layer behind a dialog or popover.
   * @example { [pseudo.backdrop]: { background: '#0008' } }
   */
  backdrop: TPlainPseudo;
  /**
   * `::first-line`: the first line of text.
   * @example { [pseudo.fl]: { fontWeight: 700 } }
   */
  fl: TPlainPseudo;
  /**
   * `::first-line`: the first line of text.
   * @example { [pseudo.firstLine]: { fontWeight: 700 } }
   */
  firstLine: TPlainPseudo;
  /**
   * `::details-content`: the part of `<details>` that folds.
   * @example { [pseudo.dc]: { padding: 8 } }
   */
  dc: TPlainPseudo;
  /**
   * `::details-content`: the part of `<details>` that folds.
   * @example { [pseudo.detailsContent]: { padding: 8 } }
   */
  detailsContent: TPlainPseudo;
  /**
   * `::selection`: the selected text.
   * @example { [pseudo.sel]: { background: 'gold' } }
   */
  sel: TPlainPseudo;
  /**
   * `::selection`: the selected text.
   * @example { [pseudo.selection]: { background: 'gold' } }
   */
  selection: TPlainPseudo;
  /**
   * `:has()`: has a match for the relative selector.
   * @example { [pseudo.has('> img')]: { margin: 0 } }
   */
  has: TFunctionalPseudo;
  /**
   * `:not()`: does not match the selector.
   * @example { [pseudo.not(pseudo.d)]: { margin: 0 } }
   */
  not: TFunctionalPseudo;
  /**
   * `:is()`: matches one of the selectors.
   * @example { [pseudo.is('h1, h2')]: { margin: 0 } }
   */
  is: TFunctionalPseudo;
  /**
   * `:where()`: matches one of the selectors, and adds no specificity.
   * @example { [pseudo.wh('h1, h2')]: { margin: 0 } }
   */
  wh: TFunctionalPseudo;
  /**
   * `:where()`: matches one of the selectors, and adds no specificity.
   * @example { [pseudo.where('h1, h2')]: { margin: 0 } }
   */
  where: TFunctionalPseudo;
  /**
   * `:state()`: a custom element in that state.
   * @example { [pseudo.st('open')]: { margin: 0 } }
   */
  st: TFunctionalPseudo;
  /**
   * `:state()`: a custom element in that state.
   * @example { [pseudo.state('open')]: { margin: 0 } }
   */
  state: TFunctionalPseudo;
  /**
   * `:nth-child()`: at that place among its siblings.
   * @example { [pseudo.nthc('3n')]: { margin: 0 } }
   */
  nthc: TFunctionalPseudo;
  /**
   * `:nth-child()`: at that place among its siblings.
   * @example { [pseudo.nthChild('3n')]: { margin: 0 } }
   */
  nthChild: TFunctionalPseudo;
  /**
   * `:nth-of-type()`: at that place among the siblings with its tag.
   * @example { [pseudo.ntho(2)]: { margin: 0 } }
   */
  ntho: TFunctionalPseudo;
  /**
   * `:nth-of-type()`: at that place among the siblings with its tag.
   * @example { [pseudo.nthOfType(2)]: { margin: 0 } }
   */
  nthOfType: TFunctionalPseudo;
  /**
   * `:dir()`: has that text direction.
   * @example { [pseudo.dir('rtl')]: { margin: 0 } }
   */
  dir: TFunctionalPseudo;
  /**
   * `:lang()`: is in that language.
   * @example { [pseudo.lang('de')]: { margin: 0 } }
   */
  lang: TFunctionalPseudo;
}
