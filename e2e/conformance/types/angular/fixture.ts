import { Component, input, signal } from '@angular/core';
import { EffCSS, injectStyles } from '@effcss/angular';
import { card } from '../../app/sheets.ts';

@Component({
  imports: [EffCSS],
  template: `
    <p [class]="s('card', wide() && 'card.size:l')"></p>
    <p [class]="fromSignal({ card: { size: 's' } })"></p>
    <p [effcss]="card" effcssSelect="card.size:l"></p>
    <p [effcss]="card" [effcssSelect]="['card', wide() && 'card.size:l']"></p>
    <p [effcss]="card" [effcssSelect]="{ card: { size: 's' } }"></p>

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
  protected readonly s = injectStyles(card);
  protected readonly fromSignal = injectStyles(signal(card));
}
