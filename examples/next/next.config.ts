import type { NextConfig } from 'next';

export default { transpilePackages: ['example-styles'], agentRules: false } satisfies NextConfig;
