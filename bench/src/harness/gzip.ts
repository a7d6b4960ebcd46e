import { gzipSync } from 'node:zlib';

export const gzippedBytes = (text: string): number => gzipSync(text, { level: 9 }).length;
