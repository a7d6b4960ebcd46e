// Each build points these at one framework's driver.
declare module '#driver/client' {
  export const mount: import('./driver.ts').TClientDriver['mount'];
  export const hydrate: import('./driver.ts').TClientDriver['hydrate'];
}

declare module '#driver/server' {
  export const render: import('./driver.ts').TServerDriver;
}
