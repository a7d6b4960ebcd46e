// TypeScript's completions and explanations, as CodeMirror extensions.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { element } from '../../support/element.ts';
import type { TLanguage } from './connect.ts';
import type { TExplanation } from './service.ts';

const ICONS: Record<string, string> = { const: 'constant', let: 'variable', var: 'variable', string: 'text' };

const toCard = ({ signature, text }: TExplanation): HTMLElement =>
  element('div', { className: 'explanation' }, element('code', {}, signature), text && element('p', {}, text));

async function complete(language: TLanguage, context: CompletionContext): Promise<CompletionResult | null> {
  if (!context.explicit && !context.matchBefore(/[\w$.]|\(['"`]|[,:] ['"`]|['"`][\w.]+:/)) return null;
  const source = context.state.doc.toString();
  const found = await language.suggest(source, context.pos);
  if (!found) return null;
  return {
    from: found.from ?? context.matchBefore(/[\w$]*/)!.from,
    options: found.options.map(({ label, kind, rank }) => ({
      label,
      type: ICONS[kind] ?? kind,
      boost: -parseInt(rank),
      info: async () => {
        const explanation = await language.explain(source, context.pos, label);
        return explanation?.text ? toCard(explanation) : null;
      },
    })),
  };
}

export const assistance = (language: TLanguage): Extension => [
  autocompletion({ override: [(context) => complete(language, context)] }),
  hoverTooltip(async (view, pos) => {
    const explanation = await language.explain(view.state.doc.toString(), pos);
    return explanation ? { pos, above: true, create: () => ({ dom: toCard(explanation) }) } : null;
  }),
];
