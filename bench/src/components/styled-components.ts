import { styled } from 'styled-components';
import { withStyled } from './with-styled.ts';

export default withStyled(styled);
