import './dist/kit.css';

export * from './dist/kit.js';
