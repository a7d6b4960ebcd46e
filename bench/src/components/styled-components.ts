import { css, styled } from 'styled-components';
import { withStyled } from './with-styled.ts';

export default withStyled(styled, css);
