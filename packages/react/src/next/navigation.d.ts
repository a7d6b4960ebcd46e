// All that we import from Next, so that building this package does not need it.
declare module 'next/navigation.js' {
  export function useServerInsertedHTML(callback: () => import('react').ReactNode): void;
}

declare module 'next/dist/shared/lib/head-manager-context.shared-runtime.js' {
  export const HeadManagerContext: import('react').Context<{ nonce?: string }>;
}
