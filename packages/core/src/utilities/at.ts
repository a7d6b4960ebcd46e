import { builder, container, layer, media, scope, supports } from './at-builders.ts';
import { keyframes, property } from './at-definitions.ts';
import { $logic, sizeConditions } from './conditions.ts';

export const createAt = (): object => ({
  media: media(),
  supports: supports(),
  container: container(),
  layer: layer(),
  scope: scope(),
  startingStyle: builder(['@starting-style']),
  keyframes,
  property,
  $width: sizeConditions('width'),
  $height: sizeConditions('height'),
  $inline: sizeConditions('inline-size'),
  $block: sizeConditions('block-size'),
  $logic,
});
