import { Component, signal } from '@angular/core';
import { injectStyles } from '@effcss/angular';
import { rating } from '../rating';

@Component({
  selector: 'app-stars',
  template: `
    <div [class]="s('rating')">
      @for (n of [1, 2, 3, 4, 5]; track n) {
        <button
          [class]="s({ rating: { star: { lit: n <= score() } } })"
          [attr.aria-label]="'Rate ' + n + ' of 5'"
          (click)="score.set(n)"
        >
          ★
        </button>
      }
    </div>
  `,
})
export class Stars {
  protected readonly s = injectStyles(rating);
  protected readonly score = signal(3);
}
