import { Component, computed, inject, Injector, type Provider, type Signal } from '@angular/core';
import { NgComponentOutlet } from '@angular/common';
import { injectAppearance, injectStyles, provideEffCSS } from '@effcss/angular';
import type { TScene } from '../../app/driver.ts';
import { page } from '../../app/sheets.ts';
import { Card, SCENE } from './card.ts';

@Component({
  selector: 'app-appearance',
  template: `
    <output>{{ appearance.theme() + '/' + appearance.scheme() }}</output>
    @if (appearance.scheme() === 'dark') {
      <b></b>
    } @else {
      <i></i>
    }
    <img [src]="'data:,' + appearance.scheme()" alt="" />
    <button id="theme" (click)="appearance.setTheme('ocean')"></button>
    <button id="scheme" (click)="appearance.setScheme('dark')"></button>
  `,
})
export class Appearance {
  protected readonly appearance = injectAppearance();
}

@Component({
  selector: '[id=app]',
  imports: [Appearance, Card, NgComponentOutlet],
  template: `
    <main>
      <section class="outer">
        @for (_ of cards(); track $index) {
          <app-card />
        }
      </section>
      @if (innerInjector(); as injector) {
        <section class="inner"><ng-container *ngComponentOutlet="Card; injector: injector" /></section>
      }
      <app-appearance />
    </main>
  `,
})
export class App {
  private readonly scene = inject(SCENE);
  private readonly parent = inject(Injector);
  private readonly inner = computed(() => this.scene().inner);
  protected readonly Card = Card;
  protected readonly cards = computed(() => Array.from({ length: this.scene().count }));
  protected readonly innerInjector = computed(
    () => this.inner() && Injector.create({ parent: this.parent, providers: provideEffCSS(this.inner()) }),
  );

  constructor() {
    injectStyles(page);
  }
}

export const providersOf = (scene: Signal<TScene>): Provider[] => [
  { provide: SCENE, useValue: scene },
  scene().provider ? provideEffCSS(scene().provider) : [],
];
