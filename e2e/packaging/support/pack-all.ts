import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack, PACKAGES } from 'effcss-tooling/packages';

/** Gives tests the tarballs by package name, and a folder outside the checkout. */
export default function packAll({ provide }) {
  const outside = mkdtempSync(join(tmpdir(), 'effcss-'));
  provide('outside', outside);
  provide('tarballs', Object.fromEntries(PACKAGES.map((each) => [each.name, pack(each, outside)])));
  return () => rmSync(outside, { recursive: true, force: true });
}
