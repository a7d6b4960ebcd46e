import { FlattenMap, originalPositionFor, sourceContentFor } from '@jridgewell/trace-mapping';
import type { Page } from 'playwright';

export interface TOrigin {
  file: string;
  line: number | null;
  /** The text of the file, as a debugger shows it. */
  content: string | null;
}

/** Where the browser's debugger says that `text` comes from, for each script with a source map that holds it. */
export async function originsOf(page: Page, text: string): Promise<TOrigin[]> {
  const session = await page.context().newCDPSession(page);
  const scripts: { scriptId: string; url: string; sourceMapURL?: string }[] = [];
  session.on('Debugger.scriptParsed', (script) => scripts.push(script));
  await session.send('Debugger.enable');
  const origins: TOrigin[] = [];
  for (const { scriptId, url, sourceMapURL } of scripts) {
    // React makes up scripts for the stacks of Server Components.
    if (!sourceMapURL || url.startsWith('about:')) continue;
    const { result } = await session.send('Debugger.searchInContent', { scriptId, query: text }).catch((error) => {
      // A script of webpack's development build that has run and left nothing behind can be collected.
      if (String(error).includes('No script for id')) return { result: [] };
      throw error;
    });
    const match = result.find(({ lineContent }) => !lineContent.includes('sourceMappingURL='));
    if (!match) continue;
    const response = await fetch(sourceMapURL.startsWith('data:') ? sourceMapURL : new URL(sourceMapURL, url));
    const map = new FlattenMap(await response.text());
    const place = { line: match.lineNumber + 1, column: match.lineContent.indexOf(text) };
    const { source, line } = originalPositionFor(map, place);
    origins.push({ file: source ?? '', line, content: source && sourceContentFor(map, source) });
  }
  await session.detach();
  return origins;
}
