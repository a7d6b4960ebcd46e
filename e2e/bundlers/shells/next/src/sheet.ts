export { Sheet } from '@effcss/react/next';
