import { serialize, type SerializedStyles, type TStyleTag } from '@effcss/core/internal/emotion';

/** Without the client's warning method, since a style that is passed to a Client Component must be plain data. */
export const css: TStyleTag<SerializedStyles> = (...args: unknown[]) => serialize(args);
