import { isDev, warnOnce } from '../diagnostics/dev.ts';

export function warnOfNoProvider(): void {
  if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(
      'A component rendered on a server with no provider, so its CSS will not reach the response. Call createProvider() for each request, pass the result to <StyleProvider provider> (in Angular, add provideEffCSS()), and put its tags in <head>.',
    );
  }
}
