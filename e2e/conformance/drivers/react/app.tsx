import { StyleProvider, useAppearance, useAttrs, useCss, useProvider, useRecipe, useStyles } from '@effcss/react';
import { StrictMode, type ReactNode } from 'react';
import type { TScene } from '../../app/driver.ts';
import { measure, selectors, widthOf } from '../../app/probe.ts';
import { box, tag } from '../../app/recipes.ts';
import { page } from '../../app/sheets.ts';

function Card({ sheet, size, own }: TScene): ReactNode {
  const s = useStyles(sheet);
  const attrs = useAttrs(sheet);
  const boxOf = useRecipe(box);
  const tagOf = useRecipe(tag);
  const { css, cx } = useCss();
  return (
    // React calls refs just before layout effects.
    <div ref={(root) => (root ? measure(root) : undefined)} data-pre={useProvider().pre}>
      <p data-form="classes" className={`${own} ${s(selectors(size, s))}`} />
      <p data-form="attrs" className={own} {...attrs({ card: { size } })} />
      <p data-form="css" className={cx(own, css({ width: 1 }), css({ width: widthOf(size) }))} />
      <u data-recipe="box" className={boxOf({ size })}>
        {Object.keys(boxOf.variants).join()}
      </u>
      <u data-recipe="root" className={tagOf({ size }).root}>
        <u data-recipe="icon" className={tagOf({ size }).icon}></u>
      </u>
    </div>
  );
}

function Appearance(): ReactNode {
  const { theme, scheme, setTheme, setScheme } = useAppearance();
  return (
    <nav>
      <output>{`${theme}/${scheme}`}</output>
      {scheme === 'dark' ? <b /> : <i />}
      <img src={`data:,${scheme}`} alt="" />
      <button id="theme" onClick={() => setTheme('ocean')} />
      <button id="scheme" onClick={() => setScheme('dark')} />
    </nav>
  );
}

function Page(scene: TScene): ReactNode {
  useStyles(page);
  return (
    <main>
      <section className="outer">
        {Array.from({ length: scene.count }, (_, index) => (
          <Card key={index} {...scene} />
        ))}
      </section>
      {scene.inner && (
        <section className="inner">
          <StyleProvider provider={scene.inner}>
            <Card {...scene} />
          </StyleProvider>
        </section>
      )}
      <Appearance />
    </main>
  );
}

export function App(scene: TScene): ReactNode {
  const content = <Page {...scene} />;
  return (
    <StrictMode>
      {scene.provider ? <StyleProvider provider={scene.provider}>{content}</StyleProvider> : content}
    </StrictMode>
  );
}
