import { Component } from '@angular/core';
import { injectAppearance, injectCss } from '@effcss/angular';

@Component({
  selector: 'app-scheme-toggle',
  template: `<button [class]="wide" (click)="toggle()">
    {{ appearance.scheme() ?? 'system' }}
  </button>`,
})
export class SchemeToggle {
  protected readonly appearance = injectAppearance();
  protected readonly wide = injectCss().css({ minWidth: 80 });

  protected toggle(): void {
    this.appearance.setScheme(
      this.appearance.scheme() === 'dark' ? 'light' : 'dark',
    );
  }
}
