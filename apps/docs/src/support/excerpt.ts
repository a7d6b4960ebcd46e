const MARKER = /^\s*(?:\/\/|\/\*|\{\/\*|<!--)\s*#(region|endregion)\b *([\w-]*)/;

function linesOfRegion(lines: string[], region: string): string[] {
  const start = lines.findIndex((line) => MARKER.exec(line)?.slice(1).join() === `region,${region}`);
  if (start < 0) throw new Error(`There is no "#region ${region}".`);
  let depth = 0;
  const length = lines.slice(start).findIndex((line) => {
    const kind = MARKER.exec(line)?.[1];
    if (kind) depth += kind === 'region' ? 1 : -1;
    return depth === 0;
  });
  if (length < 0) throw new Error(`"#region ${region}" has no "#endregion".`);
  return lines.slice(start, start + length);
}

/** A file's text, or one region of it, without region markers, linter notes or common indentation. */
export function excerpt(text: string, region?: string): string {
  const all = text.split(/\r?\n/);
  const lines = (region ? linesOfRegion(all, region) : all).filter(
    (line) => !MARKER.test(line) && !/^\s*\/\/ (oxlint-|oxfmt-|prettier-)/.test(line),
  );
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines
    .map((line) => line.slice(indent))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
