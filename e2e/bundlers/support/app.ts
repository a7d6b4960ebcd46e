// What more than one test knows of the app.
import { lineOf, sourceOf } from './project.ts';

/** Next's shell, with no provider and no `<Sheet>`. */
export const NO_PROVIDERS = {
  'src/sheet.ts': sourceOf('src/sheet.ts'),
  'src/providers.ts': `
    export const NextStyleProvider = ({ children }) => children;
    export const withEffCSS = (Document) => Document;`,
};

/** The call that must stay at run time, as a message gives its place. */
export const LIVE_CALL = new RegExp(
  `src[\\\\/]live\\.tsx:(${lineOf('src/live.tsx', '= recipe(')}|${lineOf('src/live.tsx', 'window.')}):\\d+[^]{0,400}window`,
);
