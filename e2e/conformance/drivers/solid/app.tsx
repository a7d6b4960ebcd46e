import {
  StyleProvider,
  styles,
  useAppearance,
  useAttrs,
  useCss,
  useProvider,
  useRecipe,
  useStyles,
} from '@effcss/solid';
import { onMount, OwnForms } from '#solid-version';
import { createMemo, For, Show, type Component } from 'solid-js';
import type { TScene } from '../../app/driver.ts';
import { measure, selectors, widthOf } from '../../app/probe.ts';
import { box, tag } from '../../app/recipes.ts';
import { page } from '../../app/sheets.ts';

const Card: Component<TScene> = (props) => {
  const s = createMemo(() => useStyles(props.sheet));
  const attrs = createMemo(() => useAttrs(props.sheet));
  const boxOf = useRecipe(box);
  const tagOf = useRecipe(tag);
  const { css, cx } = useCss();
  const { pre } = useProvider();
  let root!: HTMLDivElement;
  onMount(() => measure(root));
  return (
    <div ref={(element) => (root = element)} data-pre={pre}>
      <p data-form="classes" class={`${props.own} ${s()(selectors(props.size, s()))}`} />
      <p data-form="attrs" class={props.own} {...attrs()({ card: { size: props.size } })} />
      <p data-form="css" class={cx(props.own, css({ width: 1 }), css({ width: widthOf(props.size) }))} />
      <p data-form="directive" class={props.own} ref={styles(() => [props.sheet, selectors(props.size)])} />
      <OwnForms {...props} />
      <u data-recipe="box" class={boxOf({ size: props.size })}>
        {Object.keys(boxOf.variants).join()}
      </u>
      <u data-recipe="root" class={tagOf({ size: props.size }).root}>
        <u data-recipe="icon" class={tagOf({ size: props.size }).icon}></u>
      </u>
    </div>
  );
};

const Appearance: Component = () => {
  const { theme, scheme, setTheme, setScheme } = useAppearance();
  return (
    <nav>
      <output>{`${theme()}/${scheme()}`}</output>
      {scheme() === 'dark' ? <b /> : <i />}
      <img src={`data:,${scheme()}`} alt="" />
      <button id="theme" onClick={() => setTheme('ocean')} />
      <button id="scheme" onClick={() => setScheme('dark')} />
    </nav>
  );
};

const Page: Component<TScene> = (props) => {
  useStyles(page);
  return (
    <main>
      <section class="outer">
        <For each={Array.from({ length: props.count }, (_, index) => index)}>{() => <Card {...props} />}</For>
      </section>
      <Show when={props.inner}>
        <section class="inner">
          <StyleProvider provider={props.inner!}>
            <Card {...props} />
          </StyleProvider>
        </section>
      </Show>
      <Appearance />
    </main>
  );
};

export const App: Component<{ scene: TScene }> = (props) => {
  // One memo for each part, so that a change of one wakes only its own readers.
  const part = <K extends keyof TScene>(key: K): (() => TScene[K]) => createMemo(() => props.scene[key]);
  const [provider, inner, sheet, size, own, count] = [
    part('provider'),
    part('inner'),
    part('sheet'),
    part('size'),
    part('own'),
    part('count'),
  ];
  const Content: Component = () => <Page inner={inner()} sheet={sheet()} size={size()} own={own()} count={count()} />;
  return (
    <Show when={provider()} fallback={<Content />}>
      <StyleProvider provider={provider()!}>
        <Content />
      </StyleProvider>
    </Show>
  );
};
