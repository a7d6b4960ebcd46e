import effcss from '@effcss/unplugin/next';
import type { NextConfig } from 'next';

const config: NextConfig = { transpilePackages: ['example-styles'], agentRules: false };

// `EXTRACT=0` leaves every style to the runtime. No component changes.
export default process.env.EXTRACT === '0' ? config : effcss({ strict: true })(config);
