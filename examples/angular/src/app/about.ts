import { Component, computed, input } from '@angular/core';
import { EffCSS, injectStyles } from '@effcss/angular';
import { createBadge, toHue } from 'example-styles/badge';
import { notice } from 'example-styles/notice';

@Component({
  selector: 'app-about',
  imports: [EffCSS],
  template: `
    <h1>About</h1>
    <p [effcss]="notice" effcssSelect="notice.tone:info">
      Your hue is <span id="badge" [class]="s('badge')">{{ hue() }}</span>
    </p>
  `,
})
export class About {
  readonly hue = input.required({ transform: toHue });
  protected readonly notice = notice;
  protected readonly s = injectStyles(computed(() => createBadge(this.hue())));
}
