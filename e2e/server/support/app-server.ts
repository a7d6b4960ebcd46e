// Stands for SvelteKit's `$app/server`, outside any request.
export function getRequestEvent() {
  throw new Error('No request');
}
