// Node cannot import MUI 5 as an ES module.
const { createProvider } = require('@effcss/core');
const { StyleProvider } = require('@effcss/react');
const { makeStyles } = require('@effcss/react/mui');
const { createTheme, ThemeProvider } = require('@mui/material/styles');
const { createElement: h } = require('react');
const { renderToString } = require('react-dom/server');

const useStyles = makeStyles()((theme) => ({ root: { padding: theme.spacing(2) } }));
const App = () => h('p', { className: useStyles().classes.root });
const provider = createProvider();
const app = h(ThemeProvider, { theme: createTheme({ spacing: 2 }) }, h(App));
console.log(renderToString(h(StyleProvider, { provider }, app)) + provider.toString());
