import { element } from '../../support/element.ts';
import type { TJob, TOutcome } from '../protocol.ts';

export type TRun = (job: TJob) => Promise<TOutcome>;

/** Puts the preview frame in `parent`. Jobs run one at a time, so the last one asked for is the one on show. */
export function connectFrame(parent: Element): TRun {
  const frame = element('iframe', { title: 'Preview', src: '/playground/frame.html' });
  frame.sandbox.add('allow-scripts');
  let idle: Promise<unknown> = new Promise((resolve) => frame.addEventListener('load', resolve));
  parent.append(frame);

  const send: TRun = (job) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => resolve(data);
      frame.contentWindow!.postMessage(job, '*', [port2]);
    });
  return (job) => {
    const outcome = idle.then(() => send(job));
    idle = outcome;
    return outcome;
  };
}
