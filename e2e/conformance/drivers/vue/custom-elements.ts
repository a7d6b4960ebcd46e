import { useAttrs, useCss, useRecipe, useStyles, vStyles } from '@effcss/vue';
import { defineComponent, defineCustomElement, h, withDirectives, type VNode } from 'vue';
import { box } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

const Inner = defineComponent(() => {
  const s = useStyles(card);
  return () => h('p', { class: s('card.size:s') });
});

/** Elements named `by-…`, each with a `<p>` that is 10 pixels wide. `by-nesting` holds a `by-classes`. */
export function defineElements(): void {
  const setups: Record<string, () => () => VNode> = {
    classes() {
      const s = useStyles(card);
      return () => h('p', { class: s('card.size:s') });
    },
    attrs() {
      const attrs = useAttrs(card);
      return () => h('p', attrs('card.size:s'));
    },
    css() {
      const { css } = useCss();
      return () => h('p', { class: css({ width: 10 }) });
    },
    recipe() {
      const boxOf = useRecipe(box);
      return () => h('p', { class: boxOf({ size: 's' }) });
    },
    directive: () => () => withDirectives(h('p'), [[vStyles, [card, 'card.size:s']]]),
    child: () => () => h(Inner),
    nesting: () => () => h('by-classes'),
  };
  for (const [name, setup] of Object.entries(setups)) customElements.define(`by-${name}`, defineCustomElement(setup));
}
