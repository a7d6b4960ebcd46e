import { defineSheet, useStyleProvider, type TRules } from '@effcss/core';
import { cardMaker } from '../card-maker.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  const provider = useStyleProvider();
  return {
    define(n) {
      const card = cardMaker(n);
      return ({ size, tone }) => provider.cx(card, { card: { size, tone } });
    },
    defineSparse({ base, variants }) {
      const maker = defineSheet(
        ({ select }) => {
          const rules: Record<string, TRules> = { [select('x')]: base };
          for (const name in variants) {
            for (const value in variants[name]) rules[select(`x.${name}:${value}`)] = variants[name][value]!;
          }
          return rules;
        },
        { lazy: true },
      );
      return (props) => provider.cx(maker, { x: props });
    },
    css: () => provider.toString(),
  };
}
