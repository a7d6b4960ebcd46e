import type { NextConfig } from 'next';

export default { transpilePackages: ['example-styles'] } satisfies NextConfig;
