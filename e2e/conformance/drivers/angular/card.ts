import {
  afterNextRender,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  InjectionToken,
  viewChild,
  type Signal,
} from '@angular/core';
import { EffCSS, injectAttrs, injectCss, injectProvider, injectRecipe, injectStyles } from '@effcss/angular';
import type { TScene } from '../../app/driver.ts';
import { measure, selectors, widthOf } from '../../app/probe.ts';
import { box, tag } from '../../app/recipes.ts';

export const SCENE = new InjectionToken<Signal<TScene>>('scene');

@Component({
  selector: 'app-card',
  imports: [EffCSS],
  template: `
    <div [attr.data-pre]="pre">
      <p data-form="classes" [class]="scene().own + ' ' + s(selectors(scene().size, s))"></p>
      <p data-form="attrs" [class]="scene().own" #spread></p>
      <p data-form="css" [class]="cx(scene().own, css({ width: 1 }), css({ width: widthOf(scene().size) }))"></p>
      <p data-form="directive" [class]="scene().own" [effcss]="sheet()" [effcssSelect]="selectors(scene().size)"></p>
      <u data-recipe="box" [class]="boxOf({ size: scene().size })">{{ keys(boxOf.variants).join() }}</u>
      <u data-recipe="root" [class]="tagOf({ size: scene().size }).root"
        ><u data-recipe="icon" [class]="tagOf({ size: scene().size }).icon"></u
      ></u>
    </div>
  `,
})
export class Card {
  protected readonly scene = inject(SCENE);
  protected readonly sheet = computed(() => this.scene().sheet);
  protected readonly s = injectStyles(this.sheet);
  protected readonly boxOf = injectRecipe(box);
  protected readonly tagOf = injectRecipe(computed(() => tag));
  protected readonly keys = Object.keys;
  protected readonly css = injectCss().css;
  protected readonly cx = injectCss().cx;
  protected readonly pre = injectProvider().pre;
  protected readonly selectors = selectors;
  protected readonly widthOf = widthOf;
  private readonly spread = viewChild<ElementRef<Element>>('spread');

  constructor() {
    const attrs = injectAttrs(this.sheet);
    effect((onCleanup) => {
      const element = this.spread()?.nativeElement;
      for (const [name, value] of Object.entries(attrs({ card: { size: this.scene().size } }))) {
        element?.setAttribute(name, value);
        onCleanup(() => element?.removeAttribute(name));
      }
    });
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    afterNextRender({ read: () => measure(host) });
  }
}
