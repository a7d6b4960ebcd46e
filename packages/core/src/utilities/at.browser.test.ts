import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, openProvider, styleOf } from '../../test/support/page.ts';
import { openStyled, resize } from '../../test/support/styled-page.ts';

const ON = { order: 1 };

describe('keyframes', () => {
  const frames = { 0: { width: 0 }, 50: { width: 80 }, to: { width: 100 } };

  test('animate with each option', async () => {
    const { find, read } = await openStyled(({ at, theme }) => {
      const grow = at.keyframes(frames);
      const options = {
        dur: theme.time(5),
        tf: theme.easing,
        del: -250,
        ic: 3,
        dir: 'reverse',
        ps: 'paused',
        fm: 'both',
      };
      return { ...grow, p: grow(options) };
    });
    expect(find('p').getAnimations()[0].effect.getTiming()).toMatchObject({
      duration: 1000,
      delay: -250,
      iterations: 3,
      direction: 'reverse',
      fill: 'both',
    });
    expect(read('p', 'width')).toBe('90px');
  });

  test('work bare, in a template string, through merge, and with a delay alone', async () => {
    const { find, read } = await openStyled(({ at, merge }) => {
      const [grow, shrink] = [at.keyframes(frames), at.keyframes({ to: { width: 7 } })];
      return merge(grow, shrink, {
        p: { ...grow(), animationDuration: '1s', animationPlayState: 'paused' },
        div: { animation: `0s forwards ${shrink}` },
        h1: grow({ del: '9s', fm: 'backwards' }),
      });
    }, '<p></p><div></div><h1></h1>');
    expect([read('p', 'width'), read('div', 'width')]).toEqual(['0px', '7px']);
    expect(find('h1').getAnimations()[0].effect.getTiming()).toMatchObject({ duration: 0, delay: 9000 });
  });

  test('of two sheets do not meet', async () => {
    const sheet =
      (tag, width) =>
      ({ at }) => {
        const grow = at.keyframes({ to: { width } });
        return { ...grow, [tag]: grow({ fm: 'forwards' }) };
      };
    const { provider, read } = await openStyled(sheet('p', 1), '<p></p><h1></h1>');
    provider.use(sheet('h1', 2));
    expect([read('p', 'width'), read('h1', 'width')]).toEqual(['1px', '2px']);
  });
});

describe('property', () => {
  test.each(['"<length>"', '<length>'])('registers the syntax %s', async (syn) => {
    const { read } = await openStyled(({ at }) => {
      const gap = at.property({ syn, ini: '3px' });
      return { ...gap, '*': { top: gap }, p: { ...gap('2em'), fontSize: 10 }, b: { fontSize: 50 }, i: gap('red') };
    }, '<p><b></b></p><i></i>');
    // A registered length is worked out where it is set, and a colour in its place gives way to the initial value.
    expect(['body', 'p', 'b', 'i'].map((tag) => read(tag, 'top'))).toEqual(['3px', '20px', '20px', '3px']);
  });

  test('of a lone value is not inherited; one with no value reads its fallback', async () => {
    const { read } = await openStyled(({ at }) => {
      const [own, unset, zero] = [at.property(4), at.property({ def: '5px' }), at.property(0)];
      const reads = { order: own, top: unset, left: unset.fallback('6px'), zIndex: zero };
      return { ...own, ...unset, ...zero, p: { ...own(9), ...reads }, b: reads };
    }, '<p><b></b></p>');
    expect(read('p', 'order')).toBe('9');
    expect(['order', 'top', 'left', 'z-index'].map((name) => read('b', name))).toEqual(['4', '5px', '6px', '0']);
  });
});

describe('conditions', () => {
  const BOUNDS = [
    ['up', [20], [0, 1, 1, 1, 1]],
    ['down', ['320px'], [1, 1, 0, 0, 0]],
    ['between', [20, 25], [0, 1, 1, 1, 0]],
    ['only', [20], [0, 1, 0, 0, 0]],
  ];
  const SIZES = [319, 320, 321, 400, 401];
  const expected = SIZES.map((_, at) => BOUNDS.map(([, , holds]) => holds[at]));
  const body = `<main>${BOUNDS.map(([name]) => `<p class="${name}"></p>`).join('')}</main>`;
  const rules = ({ each }, query, feature) =>
    each(BOUNDS, (_, [name, sizes]) => query.where(feature[name](...sizes))({ [`.${name}`]: ON }));
  const holding = (read) => BOUNDS.map(([name]) => +read(`.${name}`, 'order'));

  test.each(['$width', '$height'])('%s flips at its bounds in a media query', async (feature) => {
    const { frame, read } = await openStyled((utils) => rules(utils, utils.at.media, utils.at[feature]), body);
    for (const [at, size] of SIZES.entries()) {
      await (feature === '$width' ? resize(frame, size, 100) : resize(frame, 100, size));
      await expect.poll(() => holding(read)).toEqual(expected[at]);
    }
  });

  test.each([
    ['$width', 'width'],
    ['$height', 'height'],
    ['$inline', 'height'],
    ['$block', 'width'],
  ])('%s flips at its bounds with the %s of a vertical container', async (feature, side) => {
    const { find, read } = await openStyled(
      (utils) => ({
        main: { ...utils.at.container.size, writingMode: 'vertical-rl', width: 9, height: 9 },
        ...rules(utils, utils.at.container, utils.at[feature]),
      }),
      body,
    );
    expect(SIZES.map((size) => ((find('main').style[side] = `${size}px`), holding(read)))).toEqual(expected);
  });

  test('media types, supports, and a second where', async () => {
    const { read } = await openStyled(({ at: { media, supports, $logic, $width } }) => ({
      p: {
        ...media.screen({ '--a': 1 }),
        ...media.print({ '--b': 1 }),
        ...media.all.where($logic.or('hover: never', $width.up(1)))({ '--c': 1 }),
        ...media.where($logic.or($width.up(1), $width.up(2))).print({ '--d': 1 }),
        ...media.where($width.down(1)).where($width.up(1))({ '--e': 1 }),
        [supports.where('display: grid').where('selector(:has(a))')]: { '--f': 1 },
        [supports.where($logic.not('display: grid'))]: { '--g': 1 },
        [supports.where($logic.or('display: none none', $logic.not('top: red')))]: { '--h': 1 },
      },
    }));
    expect([...'abcdefgh'].filter((name) => read('p', `--${name}`))).toEqual([...'acfh']);
  });

  test('$logic means what its expression means, however it is nested', async () => {
    const { page, provider } = await openProvider({}, { width: 800 });
    const leaves = [
      [({ $width }) => $width.up(40), true],
      [({ $width }) => $width.between(10, 20), false],
      [({ $width }) => $width.between(10, 60), true],
      [({ $height }) => $height.down(10), false],
      [() => 'orientation: portrait', false],
      [() => ' (orientation: landscape) ', true],
      [() => 'width > calc(1px + 1px)', true],
      [() => '(width < 1px) or (height > 1px)', true],
      [() => 'not (width)', false],
    ];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 5, depthSize: 'large' },
        fc.constantFrom(...leaves),
        fc.tuple(fc.constantFrom('and', 'or'), fc.array(tie('tree'), { minLength: 1, maxLength: 3 })),
        fc.tuple(fc.constant('not'), fc.tuple(tie('tree'))),
      ),
    }));
    const write = (at, [head, rest]) =>
      at.$logic[head] ? at.$logic[head](...rest.map((each) => write(at, each))) : head(at);
    const holds = ([head, rest]) =>
      head === 'and' ? rest.every(holds) : head === 'or' ? rest.some(holds) : head === 'not' ? !holds(rest[0]) : rest;

    const seen = { true: 0, false: 0 };
    const check = (expression, type) => {
      let queries;
      provider.css(({ at }) => {
        const [media, condition] = [type ? at.media[type] : at.media, write(at, expression)];
        // Invalid text matches in neither form.
        queries = [condition, at.$logic.not(condition)].map((each) => `${media.where(each)}`.slice('@media '.length));
        return {};
      });
      seen[holds(expression)]++;
      expect(queries.map((query) => page.defaultView.matchMedia(query).matches)).toEqual([
        holds(expression),
        !holds(expression),
      ]);
    };
    await fc.assert(fc.property(tree, fc.constantFrom('', 'all', 'screen'), check), { seed: 3, numRuns: 500 });
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(100);
  });
});

describe('container', () => {
  test('declares each type', async () => {
    const { read } = await openStyled(
      ({ at: { container } }) => ({
        p: { containerType: 'size', ...container },
        b: { ...container.isize },
        i: { ...container.scroll.size.named },
        u: { ...container.scroll },
      }),
      '<p></p><b></b><i></i><u></u>',
    );
    const scrolls = CSS.supports('container-type: scroll-state');
    expect(['p', 'b', 'i', 'u'].map((tag) => read(tag, 'container-type'))).toEqual(
      scrolls
        ? ['normal', 'inline-size', 'size scroll-state', 'scroll-state']
        : ['normal', 'inline-size', 'size', 'normal'],
    );
    expect(['b', 'i'].map((tag) => read(tag, 'container-name') === 'none')).toEqual([true, false]);
  });

  test('with a name is found past a nearer one', async () => {
    const { read } = await openStyled(({ at: { container, $inline, $logic } }) => {
      const [outer, inner] = [container.named.isize, container.isize.named];
      return {
        main: { ...outer, width: 400 },
        div: { ...inner, width: 100 },
        p: {
          ...outer.where($inline.up(20))({ '--a': 1 }),
          ...inner.where($inline.up(20))({ '--b': 1 }),
          ...container.where($inline.up(20))({ '--c': 1 }),
          ...inner.where($logic.not($inline.up(20)))({ '--d': 1 }),
        },
      };
    }, '<main><div><p></p></div></main>');
    expect([...'abcd'].filter((name) => read('p', `--${name}`))).toEqual([...'ad']);
  });
});

test('layers apply in the listed order, below unlayered rules', async () => {
  const { read } = await openStyled(({ at: { layer } }) => {
    const [strong, weak] = [layer.named, layer.named];
    return {
      ...layer.list(weak, 'app', strong),
      p: { top: 1 },
      ...strong({ p: { top: 2, left: 2 } }),
      '@layer app': { p: { left: 3, right: 3 } },
      [weak]: { 'body p': { left: 4, right: 4, bottom: 4 } },
      ...layer({ 'body p': { top: 5, order: 5 } }),
    };
  });
  expect(['top', 'left', 'right', 'bottom', 'order'].map((name) => parseInt(read('p', name)))).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ['', 'root inside'],
  ['high', 'root inside'],
  ['both', 'root inside limit'],
  ['low', 'inside limit'],
  ['none', 'inside'],
])('a scope with the bounds "%s" reaches: %s', async (bounds, reached) => {
  const nest = (root, limit) =>
    `<div id="outside"><${root} id="root"><div id="inside"><${limit} id="limit"><div id="below"></div></${limit}></div></${root}></div>`;
  const { page } = await openStyled(
    ({ at }) => {
      const scope = at.scope.root('main, article').limit('aside, nav');
      return (bounds ? scope[bounds]() : scope)({ ':scope, *': ON });
    },
    nest('main', 'aside') + nest('article', 'nav'),
  );
  const ids = [...page.querySelectorAll('[id]')].filter((each) => styleOf(each).order === '1').map(({ id }) => id);
  expect(ids.join(' ')).toBe(`${reached} ${reached}`);
});

test('a starting style starts a transition', async () => {
  const { page } = await openStyled(({ at }) => ({
    b: { transition: 'opacity 99s', ...at.startingStyle({ opacity: 0 }) },
  }));
  page.body.getBoundingClientRect();
  const element = add(page, {}, 'b');
  element.getBoundingClientRect();
  expect(+styleOf(element).opacity).toBeLessThan(0.5);
  expect(element.getAnimations().map(({ transitionProperty }) => transitionProperty)).toEqual(['opacity']);
});
