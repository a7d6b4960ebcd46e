'use client';

import styled from '@effcss/react/styled';

export const Panel = styled.section<{ $radius: number }>({ padding: 8, border: '1px solid' }, ({ $radius }) => ({
  borderRadius: $radius,
}));
