import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import type { TRequest, TResponse } from '../app/server.ts';
import { FRAMEWORKS } from '../frameworks.ts';
import { each, formsOf, openPage } from './page.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    renderOnServer(framework: string, request: TRequest): Promise<TResponse>;
  }
}

describe.each(FRAMEWORKS)('$name', (framework) => {
  const { name, serverForms } = framework;
  const forms = formsOf(framework);

  test('is styled from the server, and hydrates with no warning and no new rule', async () => {
    const response = await commands.renderOnServer(name, {});
    expect(response.messages).toEqual([]);
    const { hydrate, widths, rules, page, styleOf } = await openPage(name, response);
    expect(widths()).toMatchObject(each(serverForms, '10px'));
    expect(styleOf(page.body).marginTop).toBe('33px');
    const before = rules();
    const element = page.querySelector('[data-form=classes]');

    const { update } = await hydrate();
    expect(widths()).toEqual(each(forms, '10px'));
    expect(rules()).toEqual(before);
    update({ size: 'l' });
    await expect.poll(widths).toEqual(each(forms, '20px'));
    expect(element!.isConnected).toBe(true);
  });

  test("hydrates when a saved choice differs from the server's, and then shows the saved one", async () => {
    const response = await commands.renderOnServer(name, { theme: 'ocean', scheme: 'light' });
    localStorage.setItem('effcss-f', JSON.stringify({ v: 1, theme: '', scheme: 'dark' }));
    const { hydrate, appearance, page } = await openPage(name, response);
    const branches = () => Array.from(page.querySelectorAll('b, i'), ({ localName }) => localName);
    const output = page.querySelector('output');
    expect([appearance(), branches()]).toEqual(['ocean/light', ['i']]);

    await hydrate();
    await expect.poll(() => [appearance(), branches()]).toEqual(['/dark', ['b']]);
    expect(page.querySelector('img')!.src).toBe('data:,dark');
    expect(output!.isConnected).toBe(true);
  });

  test('warns once on a server with no provider, and names the fix', async () => {
    const { messages, body } = await commands.renderOnServer(name, { instead: 'nothing' });
    expect(body).toContain('card_size--s');
    expect(messages).toEqual([expect.stringMatching(/no provider.*createProvider\(\).*StyleProvider/)]);
  });

  test('refuses what is not a provider, and names the fix', async () => {
    await expect(commands.renderOnServer(name, { instead: 'its tags' })).rejects.toThrow(
      /not a style provider.*createProvider/,
    );
  });
});
