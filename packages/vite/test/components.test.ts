// Recipes in components' own files.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, styleOf } from './support/browser.ts';
import { createProject, FRAMEWORKS, textOf } from './support/project.ts';

const RECIPE = `import { recipe } from '@effcss/core'; import { left } from './tokens.ts';
const box = recipe({ base: { top: 1, left } });`;
const NO_RECIPE = "const box = () => 'plain';";
/** Needs no class, so it would show if the file's CSS stayed behind. */
const hasRules = (page) =>
  page.evaluate(() =>
    /left: ?\d/.test(Array.from(document.querySelectorAll('style'), (each) => each.textContent).join()),
  );

const VUE = {
  'main.ts': "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');",
  'App.vue': `<script setup>import { ref } from 'vue'; import Box from './Box.vue'; const n = ref(0);</script>
    <template><button @click="n++">{{ n }}</button><Box /></template>`,
};
const VUE_REST = '<template><p :class="box()" @click="n++">{{ n }} old</p></template><style>p { order: 1 }</style>';
const SVELTE = {
  'main.ts': "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });",
  'App.svelte': `<script>import Box from './Box.svelte'; let n = $state(0);</script>
    <button onclick={() => n++}>{n}</button><Box />`,
};

/** A parent that counts clicks, and the file of a `Box` that has a recipe. */
const APPS = {
  react: {
    'main.ts': "import './App.tsx';",
    'App.tsx': `import { useState } from 'react'; import { createRoot } from 'react-dom/client'; import { Box } from './Box.tsx';
      function App() { const [n, set] = useState(0); return <><button onClick={() => set(n + 1)}>{n}</button><Box /></>; }
      createRoot(document.querySelector('#app')).render(<App />);`,
    'Box.tsx': `import { useState } from 'react'; ${RECIPE}
      export function Box() { const [n, set] = useState(0); return <p className={box()} onClick={() => set(n + 1)}>{n} old</p>; }`,
  },
  solid: {
    'main.ts': "import './App.tsx';",
    'App.tsx': `import { createSignal } from 'solid-js'; import { render } from '@solidjs/web'; import { Box } from './Box.tsx';
      const [n, set] = createSignal(0);
      render(() => <><button onClick={() => set(n() + 1)}>{n()}</button><Box /></>, document.querySelector('#app'));`,
    'Box.tsx': `${RECIPE} export function Box() { return <p class={box()}>old</p>; }`,
  },
  'vue <script setup>': {
    ...VUE,
    'Box.vue': `<script setup lang="ts">import { ref } from 'vue'; ${RECIPE} const n = ref<number>(0);</script>${VUE_REST}`,
  },
  'vue <script>': {
    ...VUE,
    'Box.vue': `<script lang="tsx">${RECIPE} export default { data: () => ({ n: 0, box }) };</script>${VUE_REST}`,
  },
  'svelte <script module>': {
    ...SVELTE,
    'Box.svelte': `<script module lang="ts">${RECIPE}</script><script lang="ts">const text: string = 'old';</script><p class={box()}>{text}</p>`,
  },
  'svelte <script>': { ...SVELTE, 'Box.svelte': `<script>${RECIPE}</script><p class={box()}>old</p>` },
};

test.for(Object.keys(APPS))('%s: a recipe is extracted, and each edit shows with no reload', async (name) => {
  const [framework] = name.split(' ');
  const file = Object.keys(APPS[name]).at(-1);
  const project = createProject({ ...APPS[name], 'tokens.ts': 'export const left = 2;' });
  const plugins = async () => [await FRAMEWORKS[framework](), effcss({ strict: true })];
  expect(textOf(await project.build(await plugins()), '.js')).not.toContain('top:1');
  expect(await styleOf((await openPage(await project.preview())).page, 'p', 'inset')).toBe('1px auto auto 2px');

  const { page, problems } = await openPage((await project.serve(await plugins())).url);
  const expectStyle = (property, value) => expect.poll(() => styleOf(page, 'p', property), PATIENT).toBe(value);
  await expectStyle('top', '1px');
  for (const selector of ['button', 'p']) await page.locator(selector).dispatchEvent('click');

  await project.edit(file, 'old', 'new');
  await expect.poll(() => page.textContent('p'), PATIENT).toContain('new');
  if (framework === 'vue') {
    await project.edit(file, 'order: 1', 'order: 2');
    await expectStyle('order', '2');
    // Vue keeps a component's own state for as long as its script is the same.
    expect(await page.textContent('p')).toBe('1 new');
  }

  await project.edit(file, 'top: 1', 'top: 3');
  await expectStyle('top', '3px');
  await project.edit('tokens.ts', '2', '4');
  await expectStyle('left', '4px');
  await project.edit(file, RECIPE.replace('top: 1', 'top: 3'), NO_RECIPE);
  await expectStyle('top', 'auto');
  await expect.poll(() => hasRules(page), PATIENT).toBe(false);
  await project.edit(file, NO_RECIPE, RECIPE);
  await expectStyle('inset', '1px auto auto 4px');
  await project.edit('tokens.ts', '4', '6');
  await expectStyle('left', '6px');

  if (framework === 'react') expect(await page.textContent('p')).toBe('1 new');
  expect([await page.textContent('button'), problems]).toEqual(['1', []]);
});

test('a build that watches follows the recipe, its tokens, and its coming and going', async () => {
  const project = createProject({ ...APPS['vue <script setup>'], 'tokens.ts': 'export const left = 2;' });
  await project.watch([await FRAMEWORKS.vue(), effcss({ strict: true })]);
  const read = (extension) =>
    globSync(`dist/assets/*.${extension}`, { cwd: project.root })
      .map((file) => readFileSync(join(project.root, file), 'utf8'))
      .join();
  /** The declarations of the class that the script has. */
  const expectRule = (expected) =>
    expect
      .poll(() => {
        const [, name, body] = /\.(r\w{10})\{(.*?)\}/.exec(read('css')) ?? [];
        return read('js').includes(name ?? 'plain') && (body ?? 'none');
      }, PATIENT)
      .toBe(expected);

  await expectRule('top:1px;left:2px');
  await project.edit('tokens.ts', '2', '4');
  await expectRule('top:1px;left:4px');
  await project.edit('Box.vue', RECIPE, NO_RECIPE);
  await expectRule('none');
  await project.edit('Box.vue', NO_RECIPE, RECIPE.replace('top: 1', 'top: 3'));
  await expectRule('top:3px;left:4px');
});
