import type { TEnvironment } from './environment.ts';
import { useTheme } from './theme-context.ts';
import { useScope } from './use-scope.ts';

export const clientEnvironment: TEnvironment = { useScope, useTheme };
