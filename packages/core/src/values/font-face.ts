import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { defineNamed } from './named-rules.ts';
import type { TFontFace, TValueOptions } from './types.ts';

/**
 * The scoped name of a font family with one face or several. They reach the pages that use the name.
 * @example
 * const inter = fontFace({ src: 'url(/inter.woff2)', fontWeight: '100 900' });
 * const text = recipe({ base: { fontFamily: `${inter}, sans-serif` } });
 */
export function fontFace(faces: TFontFace | readonly TFontFace[], { name }: TValueOptions = {}): string {
  const list = [faces].flat();
  if (!list.length || !list.every((face) => isRules(face) && face.src)) {
    fail('fontFace() takes descriptors, or a list of them, and each needs a "src".');
  }
  if (list.some((face) => 'fontFamily' in face || 'font-family' in face)) {
    fail('fontFace() names the family itself. Remove "fontFamily", or pass { name } as the second argument.');
  }
  return defineNamed(name, (fontFamily) => ({ '@font-face': list.map((face) => ({ fontFamily, ...face })) }));
}
