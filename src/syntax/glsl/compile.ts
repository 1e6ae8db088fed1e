import { Names } from './names.js';
import { Parser } from './parse.js';
import { Preprocessor, type Source } from './preprocess.js';
import { type GlslFault, Stop } from './tokens.js';

export interface Compilation {
  readonly faults: readonly GlslFault[];
  /** Whether it was read to its end. */
  readonly isWhole: boolean;
  readonly names: Names;
  readonly preprocessor: Preprocessor;
}

/** Reads a shader with some macros set from outside. Types are not checked. Throws `LimitExceeded`. */
export function compile(root: Source, defines: readonly string[] = []): Compilation {
  const [preprocessor, names] = [new Preprocessor(), new Names()];
  try {
    preprocessor.run(root, defines);
    new Parser(preprocessor.output, names).run();
    return { faults: names.faults, isWhole: true, names, preprocessor };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    return { faults: error.fault ? [error.fault] : [], isWhole: false, names, preprocessor };
  }
}
