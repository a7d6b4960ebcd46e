// oxlint-disable-next-line no-unused-vars -- `use:styles` needs it
import { styles } from '@effcss/solid';
import type { JSX } from 'solid-js';
import type { TScene } from '../../app/driver.ts';
import { selectors } from '../../app/probe.ts';

export { onMount } from 'solid-js';

export const OwnForms = (props: TScene): JSX.Element => (
  <p data-form="use" class={props.own} use:styles={[props.sheet, selectors(props.size)]} />
);
