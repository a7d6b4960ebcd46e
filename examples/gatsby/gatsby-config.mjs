export default { jsxRuntime: 'automatic', trailingSlash: 'never', plugins: ['mui-cache'] };
