import type { THost } from './host.ts';
import { useTheme } from './theme-context.ts';
import { useScope } from './use-scope.ts';

export const clientHost: THost = { useScope, useTheme };
