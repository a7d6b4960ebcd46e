// What extracted modules import, in apps and in kits that were built ahead. So it must keep working in every release.
export { extractedMaker } from './makers/extracted.ts';
