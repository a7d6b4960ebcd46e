export { injectStyles } from './inject-styles.ts';
