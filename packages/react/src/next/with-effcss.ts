import { createProvider, type TProviderOptions } from '@effcss/core';
import { createFlusher, nonceUnder, policiesIn } from '@effcss/core/internal/server';
import { createElement, Fragment, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { StyleProvider } from '../style-provider.ts';
import { toElements } from '../tag-elements.ts';

type TApp = ComponentType<object>;
type TRenderOptions = { enhanceApp?(App: TApp): TApp } | ((Page: TApp) => TApp);

/** The part of Next's `DocumentContext` that is used here. */
interface TContext {
  renderPage(options?: TRenderOptions): unknown;
  defaultGetInitialProps(context: TContext): Promise<{ styles?: ReactNode; nonce?: unknown }>;
}

/** What Next's `DocumentContext` says of the request. A page that is built ahead has no `req`. */
export interface TDocumentRequest {
  pathname: string;
  query: Record<string, string | string[] | undefined>;
  req?: { headers: Record<string, string | string[] | undefined> };
}

/**
 * Styles a Pages Router app: wraps its `Document`, so that each page has a provider and its CSS is in `<head>`.
 * The options can be a function of the document's context.
 * @example export default withEffCSS(Document, { persist: true }); // pages/_document.tsx
 */
export function withEffCSS<P extends object>(
  Document: ComponentType<P>,
  options?: TProviderOptions | ((context: TDocumentRequest) => TProviderOptions),
): ComponentType<P> {
  const own = Document as { getInitialProps?: TContext['defaultGetInitialProps'] };
  const StyledDocument = (props: P): ReactElement => createElement(Document, props);

  StyledDocument.getInitialProps = async (context: TContext & TDocumentRequest): Promise<object> => {
    const settings = typeof options === 'function' ? options(context) : options;
    const provider = createProvider(settings);
    const { renderPage } = context;
    context.renderPage = (given = {}) => {
      const others = typeof given === 'function' ? { enhanceComponent: given, enhanceApp: undefined } : given;
      return renderPage({
        ...others,
        enhanceApp(App) {
          const Enhanced = others.enhanceApp?.(App) ?? App;
          return (props) => createElement(StyleProvider, { provider }, createElement(Enhanced, props));
        },
      });
    };
    const props = await (own.getInitialProps?.(context) ?? context.defaultGetInitialProps(context));
    // A document may hand a nonce to its own `<Head>`. Next finds one in the request's copy of the policy.
    const nonce = settings?.nonce ?? (typeof props.nonce === 'string' ? props.nonce : undefined);
    const policies = policiesIn((name) => context.req?.headers[name]?.toString());
    const flush = createFlusher(provider, (name) => nonce || nonceUnder(policies, name));
    return {
      ...props,
      styles: createElement(Fragment, null, props.styles, toElements(flush('head'))),
    };
  };
  return StyledDocument;
}
