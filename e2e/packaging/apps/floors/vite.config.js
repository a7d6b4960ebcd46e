import { effcss } from '@effcss/vite';
import { sveltekit } from '@sveltejs/kit/vite';

export default { plugins: [sveltekit(), effcss()] };
