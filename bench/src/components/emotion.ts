import { css } from '@emotion/react';
import styled from '@emotion/styled';
import { withStyled } from './with-styled.ts';

export default withStyled(styled, css);
