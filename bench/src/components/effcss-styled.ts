import { css } from '@effcss/react';
import styled from '@effcss/react/styled';
import { withStyled } from './with-styled.ts';

export default withStyled(styled, css);
