// The server's entry.
import { createProvider } from '@effcss/core';
import { render } from '#driver/server';
import { card } from './sheets.ts';

export * as driver from '#driver/server';

export interface TRequest {
  /** What the app gets in place of the request's provider. */
  instead?: 'nothing' | 'its tags';
  theme?: string;
  scheme?: 'light' | 'dark';
}

export interface TResponse {
  head: string;
  body: string;
  /** What was written to the console meanwhile. */
  messages: string[];
}

const WRONG = { nothing: () => undefined, 'its tags': (provider: unknown) => String(provider) as never };

export async function respond({ instead, theme, scheme }: TRequest): Promise<TResponse> {
  const provider = createProvider({ attrs: { min: true, scheme }, persist: true });
  provider.theme.add({ ink: 'rgb(0, 0, 255)' }, 'ocean');
  provider.theme.switch(theme);

  const messages: string[] = [];
  const { warn, error } = console;
  console.warn = console.error = (...parts) => void messages.push(parts.join(' '));
  try {
    const body = await render({
      provider: instead ? WRONG[instead](provider) : provider,
      sheet: card,
      size: 's',
      own: 'mine',
      count: 2,
    });
    return { head: String(provider), body, messages };
  } finally {
    Object.assign(console, { warn, error });
  }
}
