// Bundlers replace this expression; it is read only behind `isDev`, so no `process` need exist.
declare const process: { env: { NODE_ENV?: string } };
