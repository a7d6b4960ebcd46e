import { posix } from 'node:path';

/** The extractor compares paths as text, so it keeps them with forward slashes. */
export const toPosix = (path: string): string => path.replaceAll('\\', '/');

export const isInstalled = (file: string): boolean => file.includes('/node_modules/');

/** Both may start with a drive letter. */
export const relativePath = (folder: string, file: string): string => posix.relative(`/${folder}`, `/${file}`);

/** What `importer` imports to get `file`. */
export const relativeRequest = (file: string, importer: string): string =>
  `./${relativePath(posix.dirname(importer), file)}`;
