import { createHandle } from '@effcss/svelte/kit';

export const handle = createHandle();
