// Finds the script in a file, which may be a Vue or Svelte component.
export interface TScript {
  /** As long as the file, with all else blanked out, so that positions agree. */
  script: string;
  lang: 'jsx' | 'ts' | 'tsx';
  isComponent: boolean;
  /** Where to add an import that all of the script can see. */
  importsAt: number;
  /** Where to add an import that comes after all others. */
  endsAt: number;
}

export const SCRIPT: RegExp = /\.([cm]?[jt]sx?|vue|svelte)$/;
export const COMPONENT: RegExp = /\.(vue|svelte)$/;
const BLOCK = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)([^]*?)<\/script\s*>/g;

export const hasScript = (file: string): boolean => SCRIPT.test(file);

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

const langOf = (extension: string | undefined): TScript['lang'] =>
  extension === 'tsx' ? 'tsx' : extension?.endsWith('ts') ? 'ts' : 'jsx';

function componentScript(source: string): TScript {
  let script = '';
  let lang: TScript['lang'] = 'jsx';
  const ends: number[] = [];
  for (const { 1: tag, 2: body = '', index } of source.matchAll(BLOCK)) {
    if (!tag || /\s(src|type)=/.test(tag)) continue;
    script += `${blank(source.slice(script.length, index + tag.length - 1))};${body}`;
    if (/\slang=["']?ts/.test(tag)) lang = langOf(/\slang=["']?(\w+)/.exec(tag)![1]);
    // The script of the module comes before that of each instance.
    if (/\s(module|context=)/.test(tag)) ends.unshift(script.length);
    else if (/\ssetup\b/.test(tag) || !/<script[^>]*\ssetup\b/.test(source)) ends.push(script.length);
    else ends.unshift(script.length);
  }
  script += blank(source.slice(script.length));
  return { script, lang, isComponent: true, importsAt: ends[0] ?? 0, endsAt: ends.at(-1) ?? 0 };
}

export function scriptOf(file: string, source: string): TScript {
  if (COMPONENT.test(file)) return componentScript(source);
  const { length } = source;
  return { script: source, lang: langOf(file.split('.').pop()), isComponent: false, importsAt: length, endsAt: length };
}
