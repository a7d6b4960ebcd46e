'use client';
import { useEffect, useState, type ReactNode } from 'react';

async function load() {
  const [{ default: Gauge }, { default: Live }] = await Promise.all([import('./gauge'), import('./live')]);
  return (
    <div id="in-browser">
      <Gauge />
      <Live />
    </div>
  );
}

/** Shows the modules that only a browser can run. */
export function BrowserOnly() {
  const [content, setContent] = useState<ReactNode>();
  useEffect(() => void load().then(setContent), []);
  return content;
}
