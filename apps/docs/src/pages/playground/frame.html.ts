import { root } from 'astro:config/server';
import { frameDocument } from '../../playground/frame/document.ts';

export const GET = async (): Promise<Response> =>
  new Response(await frameDocument(root), { headers: { 'content-type': 'text/html' } });
