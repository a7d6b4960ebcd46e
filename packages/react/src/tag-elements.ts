import type { TTag } from '@effcss/core/internal/server';
import { createElement, type ReactElement } from 'react';

/** A provider's tags, for a framework that renders the head from elements. They are never hydrated. */
export const toElements = (tags: readonly TTag[]): ReactElement[] =>
  tags.map(({ name, attributes, text }, index) =>
    createElement(name, { ...attributes, key: `effcss-${index}`, dangerouslySetInnerHTML: { __html: text } }),
  );
