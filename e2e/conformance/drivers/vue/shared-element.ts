import { vStyles } from '@effcss/vue';
import { createApp, defineComponent, h, reactive, withDirectives } from 'vue';
import { card } from '../../app/sheets.ts';

/** A component and its parent style one element from one sheet. The parent's part follows the returned object. */
export function mountSharedElement(container: Element): { muted: boolean } {
  const title = reactive({ muted: true });
  const Child = defineComponent(() => () => withDirectives(h('p'), [[vStyles, [card, 'card.size:l']]]));
  createApp(defineComponent(() => () => withDirectives(h(Child), [[vStyles, [card, { card: { title } }]]]))).mount(
    container,
  );
  return title;
}
