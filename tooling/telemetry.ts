const TOOLS = ['TURBO', 'ASTRO', 'NEXT', 'NUXT', 'GATSBY'];

/** The environment that turns off the telemetry of every tool that we run. */
export const NO_TELEMETRY: Record<string, string> = {
  ...Object.fromEntries(TOOLS.map((tool) => [`${tool}_TELEMETRY_DISABLED`, '1'])),
  NG_CLI_ANALYTICS: 'false',
  DO_NOT_TRACK: '1',
};
