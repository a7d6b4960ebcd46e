import { Component } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { injectAppearance, injectStyles } from '@effcss/angular';
import { shell } from 'example-styles/shell';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <div [class]="s('shell')">
      <nav [class]="s('shell.nav')">
        <a [class]="s('shell.link')" routerLink="/">Tasks</a>
        <a [class]="s('shell.link')" routerLink="/about">About</a>
        <button id="scheme" [class]="s('shell.switch')" (click)="toggle()">
          Scheme: {{ appearance.scheme() ?? 'system' }}
        </button>
      </nav>
      <main><router-outlet /></main>
    </div>
  `,
})
export class App {
  protected readonly s = injectStyles(shell);
  protected readonly appearance = injectAppearance();

  protected toggle(): void {
    this.appearance.setScheme(this.appearance.scheme() === 'dark' ? 'light' : 'dark');
  }
}
