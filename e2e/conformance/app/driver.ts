// What a framework must supply. Each driver renders the same app:
//
//   [StyleProvider, if the scene has a provider]
//     Card × count                             <section class="outer">
//     StyleProvider > Card, if it has `inner`  <section class="inner">
//     Appearance                               <output>, and buttons #theme and #scheme
//
// A card has one <p data-form> for each way to style an element in that framework. It also has three
// <u data-recipe>: `box`, which lists that recipe's variants from its members, and the slots `root` and `icon` of `tag`.
import type { IStyleProvider, TStyleSheetMaker } from '@effcss/core';
import type { TCard, TSize } from './sheets.ts';

export interface TScene {
  provider?: IStyleProvider;
  inner?: IStyleProvider;
  sheet: TStyleSheetMaker<TCard>;
  size: TSize;
  /** The class that each element has of its own. */
  own: string;
  count: number;
}

export interface TMounted {
  update(scene: TScene): void;
  unmount(): void;
}

export interface TClientDriver {
  mount(container: Element, scene: TScene): TMounted | Promise<TMounted>;
  hydrate(container: Element, scene: TScene): TMounted | Promise<TMounted>;
}

/** Renders the app. The result has `<div id="app">` in it, and whatever the framework needs to hydrate that. */
export type TServerDriver = (scene: TScene) => string | Promise<string>;
