const { useStyles } = require('@effcss/react');
const styled = require('@effcss/react/styled').default;
const { createElement } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');

function styleOf(Component) {
  const container = document.body.appendChild(document.createElement('div'));
  flushSync(() => createRoot(container).render(createElement(Component)));
  return getComputedStyle(container.firstChild);
}

test('useStyles', () => {
  const card = ({ select }) => ({ [select('card')]: { padding: 4 } });
  expect(styleOf(() => createElement('p', { className: useStyles(card)('card') })).padding).toBe('4px');
});

test('styled', () => {
  expect(styleOf(styled.p({ padding: 5 })).padding).toBe('5px');
});
