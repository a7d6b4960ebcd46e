const ATTRIBUTE =
  /([^\t\n\f\r /][^\t\n\f\r /=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ]*)))?/g;

/** The value of `name`, in lower case, in the source of a tag's attributes. */
export function attributeIn(source: string, name: string): string | undefined {
  for (const [, found, doubleQuoted, singleQuoted, bare] of source.toLowerCase().matchAll(ATTRIBUTE)) {
    if (found === name) return doubleQuoted ?? singleQuoted ?? bare ?? '';
  }
  return undefined;
}
