export type { TPluginOptions } from 'effcss-extractor';
