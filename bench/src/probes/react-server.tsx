import type { TDefine } from '../components/component.ts';
import { median } from '../harness/interleave.ts';
import type { TServe } from '../servers/server.ts';
import { defineTree } from '../tree.tsx';

const WARM_UP = 60;
const TIMED = 60;

export interface TTimedPage {
  time: number;
  head: string;
  body: string;
}

/** The median time of a request to a server that has been running for a while. */
export function serveWarm(define: TDefine, serve: TServe): TTimedPage {
  const Tree = defineTree(define);
  const times: number[] = [];
  let page = { head: '', body: '' };
  for (let request = 0; request < WARM_UP + TIMED; request++) {
    const start = performance.now();
    page = serve(<Tree turn={0} />);
    Buffer.byteLength(page.head + page.body);
    times.push(performance.now() - start);
  }
  return { time: median(times.slice(WARM_UP)), ...page };
}
