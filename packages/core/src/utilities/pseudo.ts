import { isRules } from '../compiler/token.ts';
import { createToken } from './create-token.ts';
import { appendToEach } from './expression.ts';
import type { TOperand } from './value-types.ts';

// Each item is a short name, then the selector. An open bracket means that it takes an argument.
const PSEUDOS =
  'r:root h:hover f:focus fv:focus-visible a:active v:visited l:link val:valid inv:invalid uval:user-valid ' +
  'uinv:user-invalid e:empty d:disabled rq:required o:optional m:modal ch:checked phs:placeholder-shown ' +
  'po:popover-open fc:first-child lc:last-child oc:only-child ft:first-of-type lt:last-of-type ot:only-of-type ' +
  'odd:nth-child(odd) even:nth-child(even) bef::before aft::after ph::placeholder bd::backdrop fl::first-line ' +
  'dc::details-content sel::selection has:has( not:not( is:is( wh:where( st:state( nthc:nth-child( ' +
  'ntho:nth-of-type( dir:dir( lang:lang(';

type TSubject = TOperand | Record<string, unknown>;

const apply = (selector: string, subject: TSubject = ''): unknown =>
  isRules(subject) ? { [selector]: subject } : appendToEach(subject, selector);

export function createPseudo(): object {
  const pseudo: Record<string, unknown> = {};
  for (const item of PSEUDOS.split(' ')) {
    const [, short, selector, name] = /(\w+)(:+([-\w]+).*)/.exec(item) as unknown as [string, string, string, string];
    pseudo[short] = selector.endsWith('(')
      ? createToken(selector.slice(0, -1), (argument: TOperand, subject?: TSubject) =>
          apply(`${selector}${argument})`, subject),
        )
      : createToken(selector, (subject?: TSubject) => apply(selector, subject));
    // `nthChild` is set last by `nthc`, after `odd` and `even`.
    pseudo[name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())] = pseudo[short];
  }
  return pseudo;
}
