// A URL in a CSS file counts from that file, and one in a `<style>` tag from the page.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { relativeRequest } from '../paths.ts';

/** It also matches strings, so that none is searched. */
const URL_TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*?))\s*\)/gi;

const isRelative = (url: string): boolean => !/^([a-z][\w+.-]*:|[/#]|$)/i.test(url);

const toPath = (url: string): string => url.replace(/[?#].*/, '').replaceAll('%20', ' ');

function mapUrls(rule: string, change: (url: string) => string | undefined): string {
  return rule.replace(URL_TOKEN, (token, ...parts: (string | undefined)[]) => {
    const url = parts.slice(0, 3).find((part) => part !== undefined);
    const changed = url === undefined ? undefined : change(url);
    return changed === undefined ? token : `url(${JSON.stringify(changed)})`;
  });
}

/** The first relative URL that leads to no file from the folder of `file`. */
export function missingUrlIn(rules: readonly string[], file: string): string | undefined {
  const urls = Array.from(rules.join('').matchAll(URL_TOKEN), (match) => match[1] ?? match[2] ?? match[3] ?? '');
  return urls.find((url) => isRelative(url) && !existsSync(posix.join(posix.dirname(file), toPath(url))));
}

/** Makes the URLs of imported assets, and those that count from `from`, count from `to`. */
export const rebase = (rule: string, from: string, to: string, assets: ReadonlyMap<string, string>): string =>
  mapUrls(rule, (url) => {
    const isMoved = isRelative(url) && posix.dirname(from) !== posix.dirname(to);
    const file = assets.get(url) ?? (isMoved ? posix.join(posix.dirname(from), url) : undefined);
    return file && relativeRequest(file, to);
  });

/** The URL of an asset is known only once the bundler has written it, so it means nothing outside CSS. */
export const assetUrlIn = (code: string, assets: ReadonlyMap<string, string>): string | undefined =>
  [...assets.keys()].find((url) => code.includes(url));
