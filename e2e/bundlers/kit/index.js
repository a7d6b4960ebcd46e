'use client';
import { recipe } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import { createElement } from 'react';

const chip = recipe({ name: 'chip', base: { wordSpacing: 105 }, variants: { on: { true: { fontStyle: 'italic' } } } });

export const Chip = () => createElement('span', { id: 'chip', className: useRecipe(chip)({ on: true }) }, 'Kit');
