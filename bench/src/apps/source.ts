// Pieces of source text that the versions of the app share.
import { mapValues } from '../harness/interleave.ts';
import { isColor, WIDE, type TDeclarations, type TDesign } from './design.ts';

/** Its texts are code. */
export interface TCode {
  [key: string]: string | TCode;
}

export const quote = (text: string): string => `'${text}'`;

export function print(code: string | TCode, indent = ''): string {
  if (typeof code === 'string') return code;
  const lines = Object.entries(code).map(
    ([key, value]) => `${indent}  ${/^\w+$/.test(key) ? key : quote(key)}: ${print(value, `${indent}  `)},\n`,
  );
  return `{\n${lines.join('')}${indent}}`;
}

export type TToken = (name: string) => string;

export const toCode = (declarations: TDeclarations, token: TToken): Record<string, string> =>
  mapValues(declarations, (value, property) => (isColor(property) ? token(value) : quote(value)));

/** The options of a recipe. `nest` gives the hover and the media query, for a library that spells them otherwise. */
export function recipeOptions(
  { base, hover, wide, size, tone }: TDesign,
  token: TToken,
  nest = (onHover: TCode, ifWide: TCode): TCode => ({ '&:hover': onHover, [WIDE]: ifWide }),
): string {
  return print({
    base: { ...toCode(base, token), ...nest(toCode(hover, token), toCode(wide, token)) },
    variants: mapValues({ size, tone }, (values) => mapValues(values, (each: TDeclarations) => toCode(each, token))),
  });
}

export const component = (n: number, head: string, attributes = 'className={card({ size, tone })}'): string => `\
import type { TProps } from './props';
${head}

export function Card${n}({ size, tone }: TProps) {
  return <div ${attributes}>Card ${n}</div>;
}
`;
