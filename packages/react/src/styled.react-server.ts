// This entry under the `react-server` condition.
import { serverHost } from './server-components/server-host.ts';
import { createStyled } from './styled/create-styled.ts';

export default /* @__PURE__ */ createStyled(serverHost);
