import type { TToken } from '../compiler/types.ts';
import type { TFalsy } from '../resolver/contract.ts';

/** A number, CSS text or a token. */
export type TOperand = string | number | TToken;

/** The base of every token's type. It is a class because TypeScript leaves a class's members out of a spread, as we do. */
export declare class Token implements TToken {
  [Symbol.toPrimitive](hint?: string): string;
  toString(): string;
}

type TUnit = (value?: TOperand) => string;

export interface TUnits {
  /**
   * Pixels.
   * @example units.px(2) // '2px'
   */
  px: TUnit;
  /**
   * The element's font size.
   * @example units.em(2) // '2em'
   */
  em: TUnit;
  /**
   * The root font size.
   * @example units.rem(2) // '2rem'
   */
  rem: TUnit;
  /**
   * Hundredths of the viewport's height.
   * @example units.vh(2) // '2vh'
   */
  vh: TUnit;
  /**
   * Hundredths of the viewport's width.
   * @example units.vw(2) // '2vw'
   */
  vw: TUnit;
  /**
   * Hundredths of the viewport's shorter side.
   * @example units.vmin(2) // '2vmin'
   */
  vmin: TUnit;
  /**
   * Hundredths of the viewport's longer side.
   * @example units.vmax(2) // '2vmax'
   */
  vmax: TUnit;
  /**
   * Degrees.
   * @example units.deg(2) // '2deg'
   */
  deg: TUnit;
  /**
   * Radians.
   * @example units.rad(2) // '2rad'
   */
  rad: TUnit;
  /**
   * Full turns.
   * @example units.turn(2) // '2turn'
   */
  turn: TUnit;
  /**
   * Milliseconds.
   * @example units.ms(2) // '2ms'
   */
  ms: TUnit;
  /**
   * Seconds.
   * @example units.s(2) // '2s'
   */
  s: TUnit;
  /**
   * Per cent, not picas.
   * @example units.pc(2) // '2%'
   */
  pc: TUnit;
  /**
   * Hundredths of the container's width.
   * @example units.cqw(2) // '2cqw'
   */
  cqw: TUnit;
  /**
   * Hundredths of the container's height.
   * @example units.cqh(2) // '2cqh'
   */
  cqh: TUnit;
  /**
   * Hundredths of the container's inline size.
   * @example units.cqi(2) // '2cqi'
   */
  cqi: TUnit;
  /**
   * Hundredths of the container's block size.
   * @example units.cqb(2) // '2cqb'
   */
  cqb: TUnit;
  /**
   * Hundredths of the container's shorter side.
   * @example units.cqmin(2) // '2cqmin'
   */
  cqmin: TUnit;
  /**
   * Hundredths of the container's longer side.
   * @example units.cqmax(2) // '2cqmax'
   */
  cqmax: TUnit;
}

type TJoin = (...parts: (TOperand | TFalsy)[]) => string;

export interface TValueUtils {
  /**
   * Adds a unit to a number, or through `calc()` to an expression.
   * @example { width: units.pc(50), top: units.px('var(--y)') }
   */
  units: TUnits;
  /**
   * Joins with `-`. It keeps `0` and skips other falsy parts.
   * @example { [dash('margin', side)]: 0 }
   */
  dash: TJoin;
  /**
   * Joins with `,`. It keeps `0` and skips other falsy parts.
   * @example { fontFamily: comma(theme.sans, 'sans-serif') }
   */
  comma: TJoin;
  /**
   * Joins with a space. It keeps `0` and skips other falsy parts.
   * @example { padding: space(0, theme.space(2)) }
   */
  space: TJoin;
}
