// Keeps the source over a reload. Where storage is blocked, the playground works without it.
const KEY = 'effcss-playground';

export function readDraft(): string | null {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export function saveDraft(source: string): void {
  try {
    sessionStorage.setItem(KEY, source);
  } catch {}
}
