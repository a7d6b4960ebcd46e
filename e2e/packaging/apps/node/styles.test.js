const { createSerializer, matchers } = require('@effcss/core/testing');
const { useStyles } = require('@effcss/react');
const styled = require('@effcss/react/styled').default;
const { createElement } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');

expect.extend(matchers);
expect.addSnapshotSerializer(createSerializer());

function render(Component) {
  const container = document.body.appendChild(document.createElement('div'));
  flushSync(() => createRoot(container).render(createElement(Component)));
  return container.firstChild;
}

const styleOf = (Component) => getComputedStyle(render(Component));

test('useStyles', () => {
  const card = ({ select }) => ({ [select('card')]: { padding: 4 } });
  expect(styleOf(() => createElement('p', { className: useStyles(card)('card') })).padding).toBe('4px');
});

test('styled', () => {
  expect(styleOf(styled.p({ padding: 5 })).padding).toBe('5px');
});

test('the matcher and the serializer', () => {
  const card = ({ select }) => ({ [select('card')]: { color: '#F00' } });
  const Link = styled.a({ ':hover': { top: 1 } });
  const element = render(() => createElement(Link, { className: useStyles(card)('card') }));
  expect(element).toHaveStyleRule('color', '#F00');
  expect(element).toHaveStyleRule('top', expect.stringContaining('1'), { target: /hover/ });
  expect(element).toMatchInlineSnapshot(`
    .emotion-0:hover {
      top: 1px;
    }

    .sheet-0-card {
      color: #F00;
    }

    <a
      class="sheet-0-card emotion-0"
    />
  `);
});
