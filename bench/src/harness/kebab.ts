export const kebab = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
