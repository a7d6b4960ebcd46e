// The script of a page that a recipe rendered. It runs in that page, so each test starts with no state.
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { original, ours } from './libraries.ts';
import { createRecipePage } from './recipe-page.ts';

Object.assign(window, { client: { createRecipePage, createRoot, flushSync, hydrateRoot, original, ours } });
