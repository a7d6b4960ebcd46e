import { onTestFinished } from 'vitest';
import { createProvider } from '../../src/index.ts';

/** A fresh document in an iframe, removed after the test. `sandbox: 'allow-same-origin'` turns its scripts off. */
export async function openPage({ head = '', body = '', width = 800, sandbox = '' } = {}) {
  const frame = document.createElement('iframe');
  frame.style.cssText = `width:${width}px;height:600px;border:0`;
  if (sandbox) frame.setAttribute('sandbox', sandbox);
  frame.srcdoc = `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  onTestFinished(() => frame.remove());
  return { frame, page: frame.contentDocument };
}

/** A provider on a fresh document. */
export async function openProvider(options = {}, pageOptions = {}) {
  const { frame, page } = await openPage(pageOptions);
  return { frame, page, provider: createProvider({ target: page, ...options }) };
}

/** Adds an element with a class string or an object of attributes. */
export function add(parent, attributes = {}, tag = 'div') {
  const element = (parent.ownerDocument ?? parent).createElement(tag);
  const entries = typeof attributes === 'string' ? [['class', attributes]] : Object.entries(attributes);
  for (const [name, value] of entries) element.setAttribute(name, value);
  return (parent.body ?? parent).appendChild(element);
}

export const styleOf = (element, pseudo?) => element.ownerDocument.defaultView.getComputedStyle(element, pseudo);

/** The stylesheets of a document or shadow root. WebKit lists the adopted ones in both places. */
export const sheetsIn = (root) => [...new Set([...root.styleSheets, ...root.adoptedStyleSheets])];

/** The text of every top-level rule there. */
export const rulesIn = (root) => sheetsIn(root).flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
