export { button } from './button.ts';
export { card } from './card.css.ts';
export { tokens } from './tokens.ts';
