import effcss from '@effcss/unplugin/next';
import { hasMaps, options, repository } from './setup.js';

const config = {
  agentRules: false,
  devIndicators: false,
  productionBrowserSourceMaps: hasMaps,
  typescript: { ignoreBuildErrors: true },
  experimental: { cpus: 1 },
  turbopack: { root: repository },
};

export default options ? effcss(options)(config) : config;
