import effcss from '@effcss/unplugin/next';

const nextConfig = { reactStrictMode: true };

export default effcss()(nextConfig);
