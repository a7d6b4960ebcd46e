// Runs an Astro command with telemetry and the update check off, however it was started.
process.env.ASTRO_TELEMETRY_DISABLED = '1';
process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';

await import(new URL('bin/astro.mjs', import.meta.resolve('astro/package.json')).href);
