// Each adapter's `useRecipe` with a recipe that the plugin has extracted.
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, STRICT_CSP, styleOf } from './support/browser.ts';
import { createProject, FRAMEWORKS, textOf } from './support/project.ts';

const boxOf = (width: number) => `
import { recipe } from '@effcss/core';
export const box = recipe({ variants: { size: { s: { width: 1 }, l: { width: ${width} } } } });`;

const APPS = {
  react: {
    'app.tsx': `
      import { useRecipe } from '@effcss/react';
      import { createRoot } from 'react-dom/client';
      import { box } from './box.ts';
      const App = () => <p className={useRecipe(box)({ size: 'l' })} />;
      createRoot(document.querySelector('#app')).render(<App />);`,
  },
  solid: {
    'app.tsx': `
      import { useRecipe } from '@effcss/solid';
      import { render } from '@solidjs/web';
      import { box } from './box.ts';
      function App() {
        const classes = useRecipe(box);
        return <p class={classes({ size: 'l' })} />;
      }
      render(() => <App />, document.querySelector('#app'));`,
  },
  svelte: {
    'app.tsx': `
      import { mount } from 'svelte';
      import App from './App.svelte';
      mount(App, { target: document.querySelector('#app') });`,
    'App.svelte': `
      <script>
        import { useRecipe } from '@effcss/svelte';
        import { box } from './box.ts';
        const classes = useRecipe(box);
      </script>
      <p class={classes({ size: 'l' })}></p>`,
  },
  vue: {
    'app.tsx': `
      import { createApp } from 'vue';
      import App from './App.vue';
      createApp(App).mount('#app');`,
    'App.vue': `
      <script setup>
        import { useRecipe } from '@effcss/vue';
        import { box } from './box.ts';
        const classes = useRecipe(box);
      </script>
      <template><p :class="classes({ size: 'l' })" /></template>`,
  },
};

test.each(['react', 'solid', 'svelte', 'vue'] as const)('in %s it ships no engine', async (framework) => {
  const project = createProject({ 'main.ts': "import './app.tsx';", 'box.ts': boxOf(20), ...APPS[framework] });
  for (const runtime of [true, false]) {
    const output = await project.build([await FRAMEWORKS[framework](), effcss({ runtime })]);
    // Every part of the engine throws or writes our tags. With no runtime, the hook keeps its refusal of other recipes.
    expect(textOf(output, '.js').match(/\[effcss].{0,80}|data-effcss/g) ?? []).toHaveLength(runtime ? 0 : 1);
    const { page, problems } = await openPage(await project.preview(STRICT_CSP));
    expect([await styleOf(page, 'p', 'width'), problems]).toEqual(['20px', []]);
  }
});

test('a Vue custom element is styled by an excluded recipe, and warns of an extracted one', async () => {
  const project = createProject({
    'box.ts': boxOf(20),
    'excluded.ts': boxOf(30),
    'main.ts': `
      import { useRecipe } from '@effcss/vue';
      import { defineCustomElement, h } from 'vue';
      import { box as extracted } from './box.ts';
      import { box as excluded } from './excluded.ts';
      for (const [id, box] of Object.entries({ extracted, excluded })) {
        const setup = () => {
          const classes = useRecipe(box);
          return () => h('p', { id, class: classes({ size: 'l' }) });
        };
        customElements.define('by-' + id, defineCustomElement(setup));
        document.body.append(document.createElement('by-' + id));
      }`,
  });
  const plugins = async () => [await FRAMEWORKS.vue(), effcss({ exclude: '**/excluded.ts' })];
  await project.build(await plugins());
  const built = await openPage(await project.preview());
  expect(await styleOf(built.page, '#excluded', 'width')).toBe('30px');

  const { page, problems } = await openPage((await project.serve(await plugins())).url);
  await expect.poll(() => problems, PATIENT).toEqual([expect.stringContaining('does not reach the shadow root')]);
  expect(await styleOf(page, '#excluded', 'width')).toBe('30px');
});
