import { fail } from '@effcss/core/internal/adapter';
import type { ElementType } from 'react';
import type { TEnvironment } from '../emotion/environment.ts';
import { createComponent } from './create-component.ts';
import type { CreateStyled, StyledOptions } from './types.ts';

/** Every name that a tag could have, less those that promises, module loaders and `JSON` look for. */
const TAG_NAME = /^(?!(then|default|prototype|toJSON)$)[a-z][-\w]*$/;

export function createStyled(environment: TEnvironment): CreateStyled {
  const styled = (type: ElementType, options: StyledOptions = {}) => {
    if (!type) fail(`styled() got ${type}. Pass a tag or a component, and check its import.`);
    return (...args: unknown[]) => createComponent(environment, type, options, [args]);
  };
  // A proxy spares every bundle the list of tags.
  return new Proxy(styled, {
    get: (target, key) =>
      typeof key === 'string' && !(key in target) && TAG_NAME.test(key)
        ? styled(key as ElementType)
        : target[key as never],
  }) as unknown as CreateStyled;
}
