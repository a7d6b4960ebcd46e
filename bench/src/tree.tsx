import { useEffect, type ElementType, type ReactElement } from 'react';
import { VARIANTS } from './card.ts';
import type { TDefine } from './components/component.ts';
import { cardAt, CARDS, KINDS } from './tree-shape.ts';

const TURNS = VARIANTS.map((_, turn) => Array.from({ length: CARDS }, (_card, at) => cardAt(at, turn)));

export function defineTree(define: TDefine): (props: { turn: number; onCommit?: () => void }) => ReactElement {
  const kinds = Array.from({ length: KINDS }, (_, n) => define(n));
  return function Tree({ turn, onCommit }) {
    useEffect(() => onCommit?.());
    return (
      <main>
        {TURNS[turn % TURNS.length]!.map(({ n, size, tone }, at) => {
          const Card = kinds[n] as ElementType;
          return define.takesBareProps ? (
            <Card key={at} size={size} tone={tone}>
              Card
            </Card>
          ) : (
            <Card key={at} $size={size} $tone={tone}>
              Card
            </Card>
          );
        })}
      </main>
    );
  };
}
