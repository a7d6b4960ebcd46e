// A module as the extractor sees it. All positions are offsets in the file's text.
import type { TScript } from './script.ts';

export interface TRange {
  start: number;
  end: number;
}

/** A use of a name that the module declares or imports. */
export interface TReference {
  name: string;
  start: number;
  /** The property that is read from it at once, by which a namespace is narrowed. */
  member?: string;
  /** True when it is handed to a function that is not a hook. */
  isPassed: boolean;
}

/** A change to the value of a name. */
export interface TWrite {
  name: string;
  start: number;
  /** A counter gives each caller another value. A guess is a call that could change it. */
  kind: 'plain' | 'counter' | 'guess';
}

/** A top-level statement, or one declarator of it: the least that can be run or left out. */
export interface TUnit extends TRange {
  /** What makes a statement of its text, such as `const`. */
  prefix: string;
  declares: string[];
  references: TReference[];
  writes: TWrite[];
  /** True when it calls something as the module loads. */
  hasCalls: boolean;
  /** For a statement that is just a call: the name that it calls. */
  callee?: string;
  /** For `const name = value`. */
  value?: TRange;
  /** The names whose objects it leads to, as in `const { color } = theme` or `const all = [theme]`. */
  holds?: string[];
  /** The names that it hands to a function as the module loads. */
  handovers: { callee: string; names: string[] }[];
  /** True when it changes an object that it was given as an argument. */
  changesArgument?: boolean;
  /** True when it changes, as the module loads, an object that it reaches through a call or a variable of its own. */
  changesIndirectly?: boolean;
  /** A count that one of its functions keeps between calls. */
  closureCount?: TWrite;
  /** True for a literal, and for the result of a definition. */
  isImmutable?: boolean;
  /** Where it has `import()`. */
  dynamicImports: number[];
}

/** An expression that could be evaluated apart from its statement. */
export interface TExpression extends TRange {
  unit: TUnit;
  /** True when it reads a parameter, or a variable of a block around it. */
  readsLocal: boolean;
}

/** A use of an import that has the name of a definer, such as `recipe`. The import may yet lead elsewhere. */
export interface TCall extends TExpression {
  definer: string;
  request: string;
  form: 'module-level' | 'discarded' | 'nested' | 'not-called';
  /** True when its options have `extend`, or are not all written out. */
  mayExtend: boolean;
}

/** An export of another module. `*` is its namespace. */
export interface TImport {
  request: string;
  name: string;
}

/** A statement that names another module. */
export interface TRequest extends TRange {
  request: string;
  /** The names that it imports. Nothing for `export … from`. */
  locals?: string[];
  isBare: boolean;
}

export interface TModule extends TScript {
  file: string;
  source: string;
  units: TUnit[];
  calls: TCall[];
  /** What any object's `extend` lists. */
  parents: TExpression[];
  requests: TRequest[];
  imports: Map<string, TImport>;
  /** Each is a name of the module's own, or another module's export. */
  exports: Map<string, { start: number; target: string | TImport }>;
  /** Its `export *` statements. */
  stars: TRequest[];
}
