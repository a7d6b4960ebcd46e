import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { withEffCSS } from '../../packages/react/dist/next/with-effcss.js';

const req = { headers: { 'content-security-policy': "script-src 'nonce-request'" } };

test.each([
  ['request', {}, {}],
  ['document', {}, { nonce: 'document' }],
  ['option', { nonce: 'option' }, { nonce: 'document' }],
])("the Pages Router's tags take the nonce of the %s", async (nonce, options, props) => {
  const Document = withEffCSS(() => null, { persist: true, attrs: { size: 20 }, ...options });
  const { styles } = await Document.getInitialProps({ req, defaultGetInitialProps: () => props });
  expect(renderToString(styles).match(/nonce="\w+"/g)).toEqual(Array(3).fill(`nonce="${nonce}"`));
});
