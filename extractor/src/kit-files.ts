// What the files of an installed kit are.
import { isInstalled } from './paths.ts';
import { readText } from './read/files.ts';
import type { TModule } from './read/types.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

export function isInKit(file: string): boolean {
  if (!isInstalled(file)) return false;
  const manifest = readText(`${PACKAGE_FOLDER.exec(file)![0]}/package.json`) ?? '{}';
  const { dependencies, peerDependencies } = JSON.parse(manifest.trim()) as Record<string, object | undefined>;
  return Object.keys({ ...dependencies, ...peerDependencies }).some((name) => name.startsWith('@effcss/'));
}

/** True for a module of a kit that has a copy of the core inside. */
export const hasCoreInside = ({ source }: TModule): boolean => /Symbol\.for\(\s*["'`]effcss\./.test(source);

/** A file of makers as tsc leaves it. Lit and vanilla-extract use such names too, so only those of a kit count. */
export const isCompiledSheetFile = (file: string): boolean =>
  /\.css\.m?js$/.test(file) && isInKit(file) && !readText(file)?.includes('@effcss/core/internal');
