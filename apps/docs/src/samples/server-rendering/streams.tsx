import type { ServerResponse } from 'node:http';
import { Duplex } from 'node:stream';
import type { TransformStream as NodeTransformStream } from 'node:stream/web';
import { createProvider } from '@effcss/core';
import { injectStyles } from '@effcss/core/server';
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
  const styles = Duplex.fromWeb(
    injectStyles(provider) as NodeTransformStream,
  );
  const { pipe } = renderToPipeableStream(
    <StyleProvider provider={provider}>{page}</StyleProvider>,
    {
      onShellReady: () =>
        pipe(styles).pipe(response.setHeader('content-type', 'text/html')),
    },
  );
  // #endregion
}
