import type { ServerResponse } from 'node:http';
import { createProvider } from '@effcss/core';
import { injectStyles, injectStylesInto } from '@effcss/core/server';
import { StyleProvider } from '@effcss/react';
import type { ReactNode } from 'react';
import {
  renderToPipeableStream,
  renderToReadableStream,
} from 'react-dom/server';

export async function respond(page: ReactNode): Promise<Response> {
  // #region web
  const provider = createProvider();
  const html = await renderToReadableStream(
    <StyleProvider provider={provider}>{page}</StyleProvider>,
  );
  return new Response(html.pipeThrough(injectStyles(provider)), {
    headers: { 'content-type': 'text/html' },
  });
  // #endregion
}

export function respondInNode(
  page: ReactNode,
  response: ServerResponse,
): void {
  // #region node
  const provider = createProvider();
  response.setHeader('content-type', 'text/html; charset=utf-8');
  const { pipe } = renderToPipeableStream(
    <StyleProvider provider={provider}>{page}</StyleProvider>,
    { onShellReady: () => pipe(injectStylesInto(provider, response)) },
  );
  // #endregion
}
