// This entry under the `react-server` condition.
import { serverEnvironment } from './server-components/server-environment.ts';
import { createStyled } from './styled/create-styled.ts';

export default /* @__PURE__ */ createStyled(serverEnvironment);
