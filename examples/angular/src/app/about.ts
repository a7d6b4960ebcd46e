import { Component, computed, input } from '@angular/core';
import { EffCSS, injectRecipe, injectStyles } from '@effcss/angular';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';

@Component({
  selector: 'app-about',
  imports: [EffCSS],
  template: `
    <h1>About</h1>
    <span id="info" [class]="pillOf({ tone: 'info', strong: true })">Example</span>
    <p [effcss]="notice" effcssSelect="notice.tone:info">
      Your hue is <span id="badge" [class]="s('badge')">{{ hue() }}</span>
    </p>
  `,
})
export class About {
  readonly hue = input.required({ transform: toHue });
  protected readonly notice = notice;
  protected readonly s = injectStyles(computed(() => createBadge(this.hue())));
  protected readonly pillOf = injectRecipe(pill);
}
