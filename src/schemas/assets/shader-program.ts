import { elementsOf, numberOf, valueAt } from '../../core/value.js';
import {
  anything,
  dependent,
  float,
  int,
  lazy,
  list,
  openStruct,
  opt,
  refine,
  type Schema,
  string,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';

/** The JSON files below `shaders/`. Old post effects and the formats of mods lie among the programs, and pass. */
export const shaderProgram: Schema = lazy(() => {
  const uniform = refine(
    openStruct({ name: string(), type: string(), count: int(), values: list(float()) }),
    (value, walk) => {
      const [count, given] = [numberOf(valueAt(value, 'count')), elementsOf(valueAt(value, 'values')).length];
      if (count === undefined || given <= 1 || given === count) return;
      walk.fail({
        rule: invalidValue,
        message: `"count" is ${count}, but there are ${given} values`,
        below: ['values'],
      });
    },
  );
  const program = openStruct({
    vertex: string(),
    fragment: string(),
    samplers: opt(list(openStruct({ name: string() }))),
    uniforms: opt(list(uniform)),
  });
  return dependent((value, { target }) =>
    ('vertex' in value || 'fragment' in value) && !target.environment.modded ? program : anything,
  );
});
