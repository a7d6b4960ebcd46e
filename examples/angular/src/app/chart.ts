import { Component, signal } from '@angular/core';
import { injectStyles } from '@effcss/angular';
import { chart } from 'example-styles/chart';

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
    </button>
  `,
})
export class Chart {
  protected readonly s = injectStyles(chart);
  protected readonly open = signal(false);
  protected readonly levels = [1, 2, 3] as const;
}
