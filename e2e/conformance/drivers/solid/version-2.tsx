import type { Component } from 'solid-js';
import type { TScene } from '../../app/driver.ts';

export { onSettled as onMount } from 'solid-js';

/** Solid 2 has no `use:`. */
export const OwnForms: Component<TScene> = () => null;
