import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';

/** Classes and animation names that a library makes up, and that are free to differ. */
const GENERATED = /^((css|tss|mui|shop)-.*|e[a-z\d]{10})$/;

export const styleOf = (element, pseudo?) => element.ownerDocument.defaultView.getComputedStyle(element, pseudo);

function readStyle(element, pseudo, properties) {
  const style = styleOf(element, pseudo);
  if (pseudo && style.content === 'none') return;
  const read = (name) => style.getPropertyValue(name).replace(/animation-[-\w]+/g, 'animation');
  return Object.fromEntries([...(properties ?? style)].map((name) => [name, read(name)]));
}

/** What a user can observe of each element in `container`. By default that is every computed property. */
export const snapshot = (container, properties?) =>
  [...container.querySelectorAll(':not(style, script)')].map((element) => ({
    tag: element.localName,
    attributes: Object.fromEntries(
      element
        .getAttributeNames()
        .filter((name) => name !== 'class')
        .map((name) => [name, element.getAttribute(name)]),
    ),
    classes: [...element.classList].filter((name) => !GENERATED.test(name)).sort((a, b) => a.localeCompare(b)),
    style: readStyle(element, undefined, properties),
    after: readStyle(element, '::after', properties),
    animations: element.getAnimations().map((animation) => animation.effect.getKeyframes()),
  }));

export function mount(node) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const render = (next) => flushSync(() => root.render(next));
  const unmount = () => {
    if (container.isConnected) root.unmount();
    container.remove();
  };
  onTestFinished(unmount);
  render(node);
  return { container, render, unmount, first: () => container.firstElementChild };
}

/** A snapshot after each of `steps`, which is one tree or a list of renders of one root. */
export function observe(steps, properties?) {
  const { container, render, unmount } = mount(null);
  const snapshots = [steps].flat().map((step) => (render(step), snapshot(container, properties)));
  unmount();
  return snapshots;
}

/** Renders what `build` makes of each library, and expects the same elements, attributes and computed styles. */
export function expectParity(build, original, ours, properties?) {
  const expected = observe(build(original), properties);
  expect(expected[0].length).toBeGreaterThan(0);
  expect(observe(build(ours), properties)).toEqual(expected);
}

/** Collects what is passed to a method of `console` during the test. */
export function collect(method) {
  const messages = [];
  const spy = vi.spyOn(console, method).mockImplementation((...parts) => messages.push(parts.join(' ')));
  onTestFinished(() => spy.mockRestore());
  return messages;
}

/** A document in an iframe. */
export async function openPage(html) {
  const frame = document.createElement('iframe');
  frame.srcdoc = html;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  onTestFinished(() => frame.remove());
  return frame.contentDocument;
}
