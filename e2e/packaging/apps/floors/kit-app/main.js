import { useStyleProvider } from '@effcss/core';
import { Box, box, card } from 'kit';
import { mount } from 'svelte';
import { own } from './own.css.ts';

const { cx } = useStyleProvider();
document.body.className = `${box()} ${cx(card, 'card')} ${cx(own, 'own')}`;
mount(Box, { target: document.body });
