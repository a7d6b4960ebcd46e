export { default } from '~/later';
