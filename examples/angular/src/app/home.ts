import { Component } from '@angular/core';
import { injectRecipe, injectStyles } from '@effcss/angular';
import { list } from 'example-styles/list';
import { pill } from 'example-styles/pill';
import { Chart } from './chart';

@Component({
  selector: 'app-home',
  imports: [Chart],
  template: `
    <h1>Tasks</h1>
    <span id="open" [class]="pillOf({ tone: 'open', strong: true })">2 open</span>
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
  protected readonly pillOf = injectRecipe(pill);
}
