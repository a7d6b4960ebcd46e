'use client';
import { recipe } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import { Button } from './button';
import { tokens } from './styles/tokens';

const panel = recipe({ name: 'panel', base: { border: `2px solid ${tokens.color.brand}`, wordSpacing: 106 } });

/** The lazy route. */
export default function Later() {
  return (
    <main id="later" className={useRecipe(panel)()}>
      <Button id="back" size="l" />
    </main>
  );
}
