import { Component } from '@angular/core';
import { chip } from '../chip';

@Component({
  selector: 'app-labels',
  template: `
    <span [class]="chip()">Draft</span>
    <span [class]="chip({ tone: 'urgent' })">Overdue</span>
  `,
})
export class Labels {
  protected readonly chip = chip;
}
