import { Component, input, signal } from '@angular/core';
import { EffCSS, injectRecipe, injectStyles } from '@effcss/angular';
import { box, tag } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

@Component({
  imports: [EffCSS],
  template: `
    <p [class]="s('card', wide() && 'card.size:l')"></p>
    <p [class]="fromSignal({ card: { size: 's' } })"></p>
    <p [effcss]="card" effcssSelect="card.size:l"></p>
    <p [effcss]="card" [effcssSelect]="['card', wide() && 'card.size:l']"></p>
    <p [effcss]="card" [effcssSelect]="{ card: { size: 's' } }"></p>
    <p [class]="boxOf({ size: wide() ? 'l' : 's', flat: wide() })"></p>
    <p [class]="tagOf({ size: 's' }).icon"></p>
    <p [class]="boxOf(boxOf.split({ flat: wide(), id: 1 })[0])"></p>
    <p [class]="tagOf.slots.icon"></p>

    <p [class]="boxOf({ size: 'wrong' })"></p>
    <p [class]="boxOf({ wrong: true })"></p>
    <p [class]="tagOf().wrong"></p>
    <p [class]="s('card.size:wrong')"></p>
    <p [class]="fromSignal({ card: { size: 'wrong' } })"></p>
    <p [effcss]="card" effcssSelect="card.size:wrong"></p>
    <p [effcss]="card" [effcssSelect]="['card', wide() && 'card.size:wrong']"></p>
    <p [effcss]="card" [effcssSelect]="{ card: { size: 'wrong' } }"></p>
  `,
})
export class Fixture {
  readonly wide = input(false);
  protected readonly card = card;
  protected readonly boxOf = injectRecipe(box);
  protected readonly tagOf = injectRecipe(signal(tag));
  protected readonly s = injectStyles(card);
  protected readonly fromSignal = injectStyles(signal(card));
}
