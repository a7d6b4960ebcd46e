// The part of each page that uses the provider with no framework.
import { useStyleProvider } from '@effcss/core';
import { card, sizes, tones } from '~styles/card.css.ts';

function add(id: string, attributes: Record<string, string>, parent = document.body): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  for (const [name, value] of Object.entries({ id, ...attributes })) element.setAttribute(name, value);
  return element;
}

export async function addPlainElements(): Promise<void> {
  const provider = useStyleProvider();
  const [resolver] = provider.use(card);
  for (const size of sizes) add(`size-${size}`, { class: provider.cx(card, { box: { size } }) });
  add('dx', provider.dx.join(provider.dx(card, 'ratio:1/2'), provider.dx(tones.calm, 'tone')));
  add('use', resolver('box..size.l'));
  add('ref', { class: provider.cx(tones.loud, 'tone') });

  const tuned = add('tuned', { class: provider.cx(card, 'bar', 'box') });
  const variables = { ...provider.tune({ height: '33px' }, card), ...provider.tune({ space: 5 }) };
  for (const [name, value] of Object.entries(variables)) tuned.style.setProperty(name, value);

  add('in-sea', { class: provider.cx(card, 'box') }, add('sea', provider.use()[0]('..theme.sea')));
  const override = document.body.appendChild(document.createElement('effcss-override'));
  override.setAttribute('space', '3');
  add('overridden', { class: provider.cx(card, 'box') }, override);

  add('late', { class: provider.cx((await import('~styles/late.css.ts')).default, 'late') });
}
