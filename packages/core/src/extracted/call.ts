/** What takes the place of a user's call: an export of `@effcss/core/internal`, with arguments that survive JSON. */
export interface TExtractedCall {
  name: string;
  args: unknown[];
}
