import { root } from 'astro:config/server';
import { collectTypings } from '../../playground/language/typings.ts';

export const GET = (): Response => Response.json(collectTypings(root));
