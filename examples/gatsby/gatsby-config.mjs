export default { jsxRuntime: 'automatic', trailingSlash: 'never' };
