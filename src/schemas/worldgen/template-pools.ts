import { each, noFields } from '../common/basics.js';
import { liftable } from '../common/liftable.js';
import {
  anyId,
  anything,
  changes,
  dispatch,
  holder,
  id,
  int,
  lazy,
  list,
  oneOf,
  oneOrList,
  opt,
  type Schema,
  since,
  struct,
} from '../vocabulary/index.js';
import { densityFunction } from './density-functions.js';
import { innerFeature } from './features.js';
import { processorList } from './processors.js';
import { forgiving, templateId } from './references.js';

export const liquidSettings: Schema = lazy(() => oneOf('apply_waterlogging', 'ignore_waterlogging'));

const element: Schema = lazy(() => {
  const projection = oneOf('rigid', 'terrain_matching');
  const corner = struct({
    density_function: densityFunction,
    acceptable_density: anything,
    padding: opt(int(0, 8)),
    corners: opt(oneOf('all', 'top', 'bottom')),
    required_corners: opt(int(1, 8)),
  });
  const single = struct({
    location: templateId,
    processors: processorList,
    projection,
    override_liquid_settings: since('1.21', opt(liquidSettings)),
    corner_constraint: since('26.4', opt(oneOrList(corner))),
  });
  return dispatch('element_type', 'worldgen/structure_pool_element', {
    ...each('single_pool_element legacy_single_pool_element', single),
    empty_pool_element: noFields,
    feature_pool_element: struct({ feature: innerFeature, projection }),
    list_pool_element: struct({ elements: list(element, 1), projection }),
  });
});

export const templatePool: Schema = lazy(() => holder('worldgen/template_pool', templatePoolFile));

export const templatePoolFile: Schema = lazy(() => {
  const fallbackName = id('worldgen/template_pool', {
    fails: false,
    effect: 'the game logs a warning and attaches no piece of this pool',
  });
  return struct({
    // Nothing reads it from 1.19.3 on, but it only repeats the name of the file, so nothing is lost.
    name: changes(anyId, ['1.19.3', opt(anything)]),
    fallback: changes(fallbackName, ['1.19.3', templatePool]),
    elements: changes(forgiving(list(struct({ element, weight: int() }))), [
      '1.17',
      list(struct({ element, weight: liftable('pool-weight', int(1, 150), int(1, 5000)) })),
    ]),
  });
});
