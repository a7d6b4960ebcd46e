import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStyles } from '@effcss/angular';
import { card } from './card';

@Component({
  selector: 'app-root',
  template: `<button [class]="s({ card: { tone: tone() } })" (click)="tone.set('warn')">Warn</button>`,
})
class App {
  readonly s = injectStyles(card);
  readonly tone = signal<'info' | 'warn'>('info');
}

void bootstrapApplication(App);
