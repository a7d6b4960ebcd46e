import type { PageLoad } from './$types';

export const load: PageLoad = async () => ({ Chart: (await import('../lib/Chart.svelte')).default });
