// Adds the `css` prop to all JSX, for builds that cannot set `jsxImportSource` in TypeScript.
import type { Interpolation, Theme } from '@effcss/react';

declare module 'react' {
  interface Attributes {
    css?: Interpolation<Theme>;
  }
}
