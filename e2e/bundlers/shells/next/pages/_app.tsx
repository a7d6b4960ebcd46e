import '~/page.css';

export { default } from 'next/app';
