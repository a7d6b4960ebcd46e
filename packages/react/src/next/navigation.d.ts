// All that we import from Next, so that building this package does not need it.
declare module 'next/navigation.js' {
  export function useServerInsertedHTML(callback: () => import('react').ReactNode): void;
}
