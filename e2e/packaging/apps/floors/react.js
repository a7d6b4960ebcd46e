import { createProvider } from '@effcss/core';
import { StyleProvider, useStyles } from '@effcss/react';
import styled from '@effcss/react/styled';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { card } from './card.js';

const Main = styled.main({ margin: 5 });
const App = () => h(Main, null, h('p', { className: useStyles(card)('card') }));
const provider = createProvider();
console.log(renderToString(h(StyleProvider, { provider }, h(App))) + provider.toString());
