import { prepareOverrideValues, useStyleProvider } from '@effcss/core';
import { appearanceScript } from '@effcss/core/server';
import { meter } from './meter.ts';

// #region define
const provider = useStyleProvider({ attrs: { radius: 4 }, persist: true });

provider.theme.update({ shadow: { low: '0 1px 2px #0003' } });
provider.theme.add(
  { hue: { pri: 230 }, $dark: { neutral: 'black' } },
  'sea',
);

provider.theme.switch('sea');
provider.scheme = 'dark';
// #endregion

// #region subtree
const [themed] = provider.use();

export const aside = <aside {...themed('..theme.sea')} />;
// #endregion

// #region override
const values = prepareOverrideValues({ hue: { pri: 20 } });

export const html = `<effcss-override space="8" scheme="dark" values="${values}">…</effcss-override>`;
// #endregion

// #region tune
export const half = (
  <div
    className={provider.cx(meter, 'meter')}
    style={provider.tune({ filled: '50%' }, meter)}
  />
);
export const roomy = <section style={provider.tune({ space: 20 })} />;
// #endregion

// #region script
export const head = `<head>${appearanceScript()}${provider.toString()}</head>`;
// #endregion
