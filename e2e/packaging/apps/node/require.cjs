const { useStyleProvider } = require('@effcss/core');

const provider = useStyleProvider();
const name = provider.cx(({ select }) => ({ [select('card')]: { padding: 4 } }), 'card');
console.log(JSON.stringify([process.version, name, String(provider)]));
