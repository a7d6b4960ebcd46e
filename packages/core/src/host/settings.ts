import type { TTarget } from '../registry/options.ts';
import { assertKey, type TMode } from '../resolver/naming.ts';
import { appBuild, type TBuild } from './build.ts';
import { stateOf, type THost } from './host.ts';
import { DEFAULT_PRE, pageDocument } from './page-host.ts';
import { readPageState, type TPageState } from './page-state.ts';
import type { TProviderOptions } from './types.ts';

export interface TSettings {
  pre: string;
  mode: TMode;
  min: boolean;
  /** Where the rules go; nothing on a server. */
  target?: TTarget;
  /** What the server's provider left in the page. */
  inherited: Partial<TPageState>;
  build?: TBuild;
}

/** Joins the options with the server's settings, which win so that names match. */
export function readSettings({ attrs = {}, emulate, target: given }: TProviderOptions): TSettings {
  const build = appBuild();
  const target = emulate ? undefined : (given ?? pageDocument());
  const inherited = target ? readPageState(target, attrs.pre) : {};
  return {
    pre: assertKey(inherited.pre ?? attrs.pre ?? build?.pre ?? DEFAULT_PRE, 'prefix'),
    mode: (inherited.mode ?? attrs.mode) === 'c' ? 'c' : 'a',
    min: !!(inherited.min ?? attrs.min ?? build?.min),
    target,
    inherited,
    build,
  };
}

/** The settings are fixed when something first needs them. */
export const settingsOf = (host: THost): TSettings => stateOf(host, 'settings', ({ options }) => readSettings(options));

/** For code that runs only on hosts that have their settings, and so need not ship the reading of them. */
export const fixedSettingsOf = ({ features }: THost): TSettings => features.settings as TSettings;
