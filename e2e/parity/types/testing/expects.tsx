import { createSerializer, matchers } from '@effcss/core/testing';
import styled from '@effcss/react/styled';
import { expect as importedExpect } from '@jest/globals';
import { expect as vitestExpect } from 'vitest';

const serializer = createSerializer({ classNameReplacer: (name, index) => name.slice(0, 3) + index });
const Icon = styled.i({});

expect.extend(matchers);
expect.addSnapshotSerializer(serializer);
expect(document.body).not.toHaveStyleRule('top', /0/, { target: Icon, media: 'print' });
// @ts-expect-error -- no such option
expect(document.body).toHaveStyleRule('top', '0', { medium: 'print' });

importedExpect.extend(matchers);
importedExpect.addSnapshotSerializer(serializer);
importedExpect(document.body).not.toHaveStyleRule('top', '0', { target: ':hover' });
// @ts-expect-error -- no such option
importedExpect(document.body).toHaveStyleRule('top', '0', { medium: 'print' });

vitestExpect.extend(matchers);
vitestExpect.addSnapshotSerializer(serializer);
vitestExpect(document.body).not.toHaveStyleRule('top', vitestExpect.anything(), { target: /a/ });
// @ts-expect-error -- no such option
vitestExpect(document.body).toHaveStyleRule('top', '0', { medium: 'print' });
