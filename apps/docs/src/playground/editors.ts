import { acceptCompletion } from '@codemirror/autocomplete';
import { css } from '@codemirror/lang-css';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

/** Colours come from playground.css, so they follow the manual's scheme. */
const common = (label: string): Extension => [
  syntaxHighlighting(classHighlighter),
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];

export const createSourceEditor = (parent: Element, doc: string, extensions: Extension): EditorView =>
  new EditorView({
    parent,
    doc,
    extensions: [
      common('TypeScript source'),
      basicSetup,
      javascript({ typescript: true }),
      // Tab takes a suggestion, and otherwise leaves the editor.
      keymap.of([{ key: 'Tab', run: acceptCompletion }]),
      extensions,
    ],
  });

export const createCssViewer = (parent: Element): EditorView =>
  new EditorView({ parent, extensions: [common('Generated CSS'), css(), EditorState.readOnly.of(true)] });

export function replaceText(view: EditorView, insert: string): void {
  if (insert !== view.state.doc.toString()) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
