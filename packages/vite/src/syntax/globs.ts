// Writes `import.meta.glob` out as the imports that it stands for. Every line keeps its number.
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { TListing, TLowered, TResolve } from 'effcss-extractor';
import MagicString from 'magic-string';
import { parseSync, Visitor, type CallExpression } from 'oxc-parser';
import { escapePath, globSync } from 'tinyglobby';
import { createFilter, normalizePath } from 'vite';

interface TGlobOptions {
  eager?: boolean;
  import?: string;
  query?: string | Record<string, string>;
  /** The older spelling of `?raw` and `?url`. */
  as?: string;
  base?: string;
  exhaustive?: boolean;
}

const GLOB = 'import.meta.glob';
const quote = JSON.stringify;

function callsIn(file: string, source: string): CallExpression[] {
  const calls: CallExpression[] = [];
  const visitor = new Visitor({
    CallExpression(call) {
      if (source.slice(call.callee.start, call.callee.end) === GLOB) calls.push(call);
    },
  });
  visitor.visit(parseSync(file, source).program);
  return calls;
}

/** Vite takes only literals here. */
function argumentsOf(call: CallExpression, source: string): [patterns: string[], options: TGlobOptions] {
  const [patterns, options = {}] = call.arguments.map((node) => {
    const { start, end } = node.type === 'TSAsExpression' ? node.expression : node;
    return runInNewContext(`(${source.slice(start, end)})`) as unknown;
  });
  return [[patterns].flat() as string[], options as TGlobOptions];
}

function relativeTo(folder: string, file: string): string {
  const path = posix.relative(`/${folder}`, `/${file}`);
  return path.startsWith('../') ? path : `./${path}`;
}

function list(patterns: string[], importer: string, { exhaustive }: TGlobOptions): [string[], TListing] {
  const include = patterns.filter((each) => !each.startsWith('!'));
  const ignore = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1));
  const find = (): string[] =>
    globSync(include, {
      cwd: posix.dirname(importer),
      ignore: exhaustive ? ignore : [...ignore, '**/node_modules/**'],
      absolute: true,
      dot: !!exhaustive,
      expandDirectories: false,
    })
      .filter((file) => file !== importer)
      .toSorted();
  const files = find();
  return [
    files,
    { matches: createFilter(include, ignore, { resolve: false }), isFresh: () => `${find()}` === `${files}` },
  ];
}

export async function expandGlobs(
  file: string,
  source: string,
  root: string,
  resolve: TResolve,
): Promise<TLowered | undefined> {
  const calls = source.includes(GLOB) ? callsIn(file, source) : [];
  if (!calls.length) return undefined;
  const text = new MagicString(source);
  const listings: TListing[] = [];
  let count = 0;

  async function toAbsolute(pattern: string, folder: string): Promise<string> {
    if (pattern.startsWith('!')) return `!${await toAbsolute(pattern.slice(1), folder)}`;
    if (pattern.startsWith('**')) return pattern;
    if (/^[./]/.test(pattern)) return posix.join(escapePath(pattern.startsWith('/') ? root : folder), pattern);
    const aliased = await resolve(pattern, file);
    if (!aliased) throw new Error(`The glob "${pattern}" must start with "./", "/" or an alias`);
    return normalizePath(aliased);
  }

  function toValue(path: string, { eager, as, query = as, import: name = as && 'default' }: TGlobOptions): string {
    const search = typeof query === 'object' ? `${new URLSearchParams(query)}` : query?.replace(/^\?/, '');
    const request = quote(relativeTo(posix.dirname(file), path) + (search ? `?${search}` : ''));
    const isWhole = !name || name === '*';
    if (!eager) return `() => import(${request})${isWhole ? '' : `.then((all) => all[${quote(name)}])`}`;
    const local = `__effcss_glob${count++}`;
    text.append(`\nimport ${isWhole ? `* as ${local}` : `{ ${name} as ${local} }`} from ${request};`);
    return local;
  }

  for (const call of calls) {
    const [patterns, options] = argumentsOf(call, source);
    const { base } = options;
    const folder = posix.join(base?.startsWith('/') ? root : posix.dirname(file), base ?? '');
    const absolute = await Promise.all(patterns.map((each) => toAbsolute(each, folder)));
    const [files, listing] = list(absolute, file, options);
    const isRelative = !!base || patterns.every((each) => /^[.!]/.test(each));
    const keyOf = (path: string): string =>
      isRelative ? relativeTo(folder, path) : relativeTo(root, path).replace(/^\.\//, '/');
    const entries = files.map((path) => `${quote(keyOf(path))}: ${toValue(path, options)}`);
    const breaks = source.slice(call.start, call.end).replace(/[^\n]/g, '');
    text.update(call.start, call.end, `Object.assign({${entries.join()}}${breaks})`);
    listings.push(listing);
  }
  return { code: text.toString(), listings };
}
