// Runs at build time. A sandboxed frame has no origin to load modules from, so its page holds all that it needs.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:";

async function bundle(entry: URL, define: Record<string, string>): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    minify: true,
    write: false,
    define,
  });
  return outputFiles[0]!.text;
}

export async function frameDocument(root: URL): Promise<string> {
  const folder = new URL('src/playground/frame/', root);
  // A development build, for the library's warnings.
  const runner = await bundle(new URL('runner.ts', folder), { 'process.env.NODE_ENV': '"development"' });
  const script = await bundle(new URL('preview.ts', folder), { RUNNER: JSON.stringify(runner) });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Preview</title>
<style>@layer frame { html { background: Canvas } body { margin: 20px; font: 16px/1.5 system-ui, sans-serif } }</style>
<script>${script}</script>
</html>`;
}
