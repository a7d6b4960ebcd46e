import { format } from '@projectwallace/format-css';
import { element } from '../support/element.ts';
import { createCssViewer, replaceText } from './editors.ts';
import type { TResult } from './protocol.ts';

export interface TOutput {
  show(result: TResult): void;
  report(state: 'ok' | 'warning' | 'error', lines: string[]): void;
}

/** The CSS, the names and the status line. */
export function createOutput(root: Element): TOutput {
  const viewer = createCssViewer(root.querySelector('.css')!);
  const status = root.querySelector<HTMLElement>('.status')!;
  return {
    show({ css, names }) {
      replaceText(viewer, format(css, { tab_size: 2 }));
      const rows = names.flatMap(([call, given]) => [element('dt', {}, call), element('dd', {}, given)]);
      root.querySelector('.names dl')!.replaceChildren(...rows);
    },
    report(state, lines) {
      status.dataset.state = state;
      status.textContent = lines.join('\n');
    },
  };
}
