import { assignRoot } from '../theme/controller.ts';
import { ROOTS } from '../theme/defaults.ts';
import type { TScheme, TThemeValue } from '../theme/types.ts';
import { internalsOf } from './internals.ts';
import type { IStyleProvider } from './types.ts';

let members: object | undefined;

/** The accessors for `scheme` and the theme roots. They are a prototype, so that a provider stays cheap to create. */
export const themeMembers = (): object =>
  (members ??= Object.defineProperties(
    {
      get scheme(): TScheme {
        return internalsOf(this as IStyleProvider).theming.appearance().scheme;
      },
      set scheme(scheme) {
        internalsOf(this as IStyleProvider).theming.setScheme(scheme);
      },
    },
    Object.fromEntries(
      ROOTS.map((root) => [
        root,
        {
          get(this: IStyleProvider): TThemeValue | null {
            return root in internalsOf(this).theming.themes.get('')! ? this.theme.get()[root]! : null;
          },
          set(this: IStyleProvider, value: TThemeValue | null): void {
            assignRoot(this.theme, root, value);
          },
        },
      ]),
    ),
  ));
