// Keeps TypeScript off the page's thread.
import { expose, proxy } from 'comlink';
import { createLanguageService, type TLanguageService } from './service.ts';

const start = (typings: Record<string, string>): TLanguageService => proxy(createLanguageService(typings));
export type TStart = typeof start;

expose(start);
