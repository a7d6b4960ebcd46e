import { expect, test } from 'vitest';
import { createProject, sourceOf } from './support/project.ts';
import { LIVE_CALL } from './support/app.ts';

test('strict: true fails the build, and says where and why', async () => {
  await expect(createProject('strict', { options: { strict: true } }).build()).rejects.toThrow(LIVE_CALL);
});

test("a maker that throws fails the build, with the user's file and line", async () => {
  const file = 'src/styles/notice.css.ts';
  const text = `${sourceOf(file)}
type TStop = never;
export const broken = (): TStop => {
  throw new Error('Out of ink');
};`;
  const line = text.split('\n').length - 1;
  const build = createProject('broken', { options: {}, files: { [file]: text } }).build();
  await expect(build).rejects.toThrow(
    new RegExp(`src[\\\\/]styles[\\\\/]notice\\.css\\.ts:${line}:\\d+[^]*Out of ink`),
  );
});
