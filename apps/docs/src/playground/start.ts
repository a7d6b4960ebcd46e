import { linter } from '@codemirror/lint';
import { followPageScheme } from '../support/page-scheme.ts';
import { readDraft, saveDraft } from './draft.ts';
import { createSourceEditor, replaceText } from './editors.ts';
import { examples } from './examples.ts';
import { connectFrame } from './frame/connect.ts';
import { assistance } from './language/assistance.ts';
import { connectLanguage } from './language/connect.ts';
import { createOutput } from './output.ts';
import type { TSettings } from './protocol.ts';

const KEPT = 'The last good result is still shown.';

function readSettings(form: HTMLFormElement): TSettings {
  const values = Object.fromEntries(new FormData(form));
  return { ...values, min: 'min' in values } as TSettings;
}

export async function startPlayground(root: HTMLElement): Promise<void> {
  const form = root.querySelector<HTMLFormElement>('form.settings')!;
  const output = createOutput(root);
  const run = connectFrame(root.querySelector('.preview')!);
  const language = await connectLanguage();

  let lastGood: string | undefined;
  let edits = 0;
  const reportMistakes = (lines: string[]): void => output.report('error', lastGood ? [...lines, KEPT] : lines);

  async function render(code: string): Promise<void> {
    const edit = edits;
    const outcome = await run({ code, settings: readSettings(form) });
    if (!('error' in outcome)) {
      lastGood = code;
      output.show(outcome);
    }
    if (edit !== edits) return;
    if ('error' in outcome) reportMistakes([outcome.error]);
    else if (outcome.warnings.length) output.report('warning', outcome.warnings);
    else output.report('ok', ['No problems.']);
  }

  /** Shows the last good code under new settings, and leaves any message about newer code alone. */
  async function applySettings(): Promise<void> {
    const outcome = lastGood && (await run({ code: lastGood, settings: readSettings(form) }));
    if (outcome && 'error' in outcome) reportMistakes([outcome.error]);
    else if (outcome) output.show(outcome);
  }

  const checkAndRender = linter(
    async ({ state }) => {
      edits++;
      const source = state.doc.toString();
      saveDraft(source);
      const problems = await language.check(source);
      if (problems.length) reportMistakes(problems.map(({ line, message }) => `Line ${line}: ${message}`));
      else void render(await language.compile(source));
      return problems.map((problem) => ({ ...problem, severity: 'error' }));
    },
    { delay: 300 },
  );
  const editor = createSourceEditor(root.querySelector('.source')!, readDraft() ?? examples.nested!, [
    assistance(language),
    checkAndRender,
  ]);

  form.addEventListener('change', applySettings);
  followPageScheme((scheme) => {
    (form.elements.namedItem('scheme') as RadioNodeList).value = scheme;
    void applySettings();
  });
  for (const button of root.querySelectorAll<HTMLButtonElement>('.examples button')) {
    button.disabled = false;
    button.addEventListener('click', () => replaceText(editor, examples[button.value]!));
  }
}
