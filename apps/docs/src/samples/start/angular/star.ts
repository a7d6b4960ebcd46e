import { Component, input } from '@angular/core';
import { EffCSS } from '@effcss/angular';
import { rating } from '../rating';

@Component({
  selector: 'app-star',
  imports: [EffCSS],
  template: `<button
    [effcss]="rating"
    [effcssSelect]="['rating.star', lit() && 'rating.star.lit:']"
  >
    ★
  </button>`,
})
export class Star {
  readonly lit = input(false);
  protected readonly rating = rating;
}
