// The sandboxed frame's script. Each job gets a new worker, so that an endless loop can be ended.
import type { TJob, TOutcome } from '../protocol.ts';

/** The bundled text of runner.ts. */
declare const RUNNER: string;

const SECONDS_ALLOWED = 5;
const runnerUrl = URL.createObjectURL(new Blob([RUNNER], { type: 'text/javascript' }));

function run(job: TJob): Promise<TOutcome> {
  const worker = new Worker(runnerUrl);
  return new Promise<TOutcome>((resolve) => {
    const error = `The code was stopped after ${SECONDS_ALLOWED} seconds. Look for an endless loop.`;
    setTimeout(resolve, SECONDS_ALLOWED * 1000, { error });
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      resolve({ error: event.message || 'The code did not start.' });
    });
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

addEventListener('message', async ({ source, data, ports: [reply] }: MessageEvent<TJob>) => {
  if (source !== parent || !reply) return;
  const outcome = await run(data);
  if (!('error' in outcome)) document.body.innerHTML = outcome.head + outcome.body;
  reply.postMessage(outcome);
});
