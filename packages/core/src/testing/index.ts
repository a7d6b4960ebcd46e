export { createSerializer, type TSerializerOptions } from './create-serializer.ts';
export { matchers, type TStyleRuleOptions } from './matchers.ts';
