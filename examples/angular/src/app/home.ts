import { Component } from '@angular/core';
import { injectStyles } from '@effcss/angular';
import { list } from 'example-styles/list';
import { Chart } from './chart';

@Component({
  selector: 'app-home',
  imports: [Chart],
  template: `
    <h1>Tasks</h1>
    <ul [class]="s('list')">
      <li [class]="s('list.item.done:')">Write a contract</li>
      <li [class]="s('list.item')">Write its maker</li>
      <li [class]="s('list.item')">Render on a server</li>
    </ul>
    @defer (on immediate; hydrate on immediate) {
      <app-chart />
    }
  `,
})
export class Home {
  protected readonly s = injectStyles(list);
}
