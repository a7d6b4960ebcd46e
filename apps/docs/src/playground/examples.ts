import atomic from '../samples/playground/atomic.ts?raw';
import bem from '../samples/playground/bem.ts?raw';
import nested from '../samples/playground/nested.ts?raw';
import variants from '../samples/playground/variants.ts?raw';

export const examples: Record<string, string> = { nested, bem, atomic, variants };
