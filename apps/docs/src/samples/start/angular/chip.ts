import { Component, input } from '@angular/core';
import { injectRecipe } from '@effcss/angular';
import type { TVariantProps } from '@effcss/core';
import { chip } from '../chip';

@Component({
  selector: 'app-chip',
  template: `<span [class]="classes({ tone: tone() })"
    ><ng-content
  /></span>`,
})
export class Chip {
  readonly tone = input<TVariantProps<typeof chip>['tone']>();
  protected readonly classes = injectRecipe(chip);
}
