import { Component, signal } from '@angular/core';
import { injectRecipe, injectStyles } from '@effcss/angular';
import { chart } from 'example-styles/chart';
import { pill } from 'example-styles/pill';

@Component({
  selector: 'app-chart',
  template: `
    <button
      id="chart"
      [class]="s({ chart: { open: open() } })"
      aria-label="Enlarge the chart"
      [attr.aria-pressed]="open()"
      (click)="open.set(!open())"
    >
      @for (level of levels; track level) {
        <span [class]="s({ chart: { bar: { level } } })"></span>
      }
      <span id="done" [class]="pillOf({ tone: 'done', strong: true })">1 done</span>
    </button>
  `,
})
export class Chart {
  protected readonly s = injectStyles(chart);
  protected readonly pillOf = injectRecipe(pill);
  protected readonly open = signal(false);
  protected readonly levels = [1, 2, 3] as const;
}
