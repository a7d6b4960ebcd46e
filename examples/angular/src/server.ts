import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import { join } from 'node:path';

const engine = new AngularNodeAppEngine();
const app = express();

app.use(express.static(join(import.meta.dirname, '../browser'), { index: false }));

app.use(async (request, response, next) => {
  const page = await engine.handle(request);
  if (!page) return next();
  // `ngCspNonce` in index.html puts the placeholder on Angular's tags and on ours.
  const nonce = btoa(crypto.randomUUID());
  const styled = new Response((await page.text()).replaceAll('__NONCE__', nonce), page);
  styled.headers.set(
    'content-security-policy',
    `script-src 'self' 'nonce-${nonce}'; style-src 'self' 'nonce-${nonce}'`,
  );
  await writeResponseToNodeResponse(styled, response);
});

if (isMainModule(import.meta.url)) app.listen(Number(process.env['PORT'] ?? 4000), process.env['HOST'] ?? 'localhost');

export const reqHandler = createNodeRequestHandler(app);
