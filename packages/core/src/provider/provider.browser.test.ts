import { expect, test } from 'vitest';
import { add, openProvider, styleOf } from '../../test/support/page.ts';

const card = ({ select }) => ({ [select('card')]: { top: 1 }, [select('card.size:s')]: { left: 2 } });

test('one maker styles classes and attributes on the same page', async () => {
  const { page, provider } = await openProvider();
  const byClass = add(page, provider.cx(card, 'card.size:s'));
  const byAttribute = add(page, provider.dx(card, { card: { size: 's' } }));
  for (const element of [byClass, byAttribute]) expect(styleOf(element)).toMatchObject({ top: '1px', left: '2px' });
});
