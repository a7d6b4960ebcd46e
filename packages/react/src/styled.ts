import { clientEnvironment } from './emotion/client-environment.ts';
import { createStyled } from './styled/create-styled.ts';
import type { CreateStyled } from './styled/types.ts';

export type * from './styled/public-types.ts';

/**
 * Makes a component from a tag or another component, and styles.
 * @example const Link = styled.a<{ $muted?: boolean }>({ color: 'teal' }, ({ $muted }) => $muted && { opacity: 0.6 });
 */
const styled: CreateStyled = /* @__PURE__ */ createStyled(clientEnvironment);

export default styled;
