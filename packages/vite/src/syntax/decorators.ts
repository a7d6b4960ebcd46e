// Node runs no decorators, and what they mean depends on the file's tsconfig, which Vite's own compiler reads.
import * as vite from 'vite';
import { isRolldown } from '../is-rolldown.ts';

/** Not a JSDoc tag, nor most at-rules. A wrong guess only costs the line numbers of an error. */
const DECORATOR = /^\s*(export\s+)?@[\w$.]+(\(|\s*$|\s+[\w$#]+\s*[(:=!?;]|\s+(export|class|static|get|accessor)\b)/m;

/** What Oxc's output calls. */
const HELPERS = `
function __effcss_decorate(decorators, target, key, given) {
  const isMember = key !== undefined;
  let result = !isMember ? target : given === null ? Object.getOwnPropertyDescriptor(target, key) : given;
  for (const each of decorators.toReversed()) result = (isMember ? each?.(target, key, result) : each?.(result)) || result;
  if (isMember && result) Object.defineProperty(target, key, result);
  return result;
}
function __effcss_decorateParam(index, decorator) {
  return (target, key) => void decorator(target, key, index);
}
function __effcss_decorateMetadata(name, value) {
  return Reflect.metadata?.(name, value);
}`;

export async function lowerDecorators(file: string, source: string): Promise<string | undefined> {
  if (!/\.[cm]?tsx?$/.test(file) || !/\bclass\b/.test(source) || !DECORATOR.test(source)) return undefined;
  if (!isRolldown) return (await vite.transformWithEsbuild(source, file, { target: 'es2022', jsx: 'preserve' })).code;
  const { code } = await vite.transformWithOxc(source, file, {
    helpers: { mode: 'External' as never },
    jsx: 'preserve',
  });
  return code.replaceAll('babelHelpers.decorate', '__effcss_decorate') + HELPERS;
}
