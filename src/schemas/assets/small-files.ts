import { numberOf, valueAt } from '../../core/value.js';
import {
  anything,
  around,
  dependent,
  int,
  lazy,
  list,
  map,
  opt,
  refine,
  type Schema,
  string,
  struct,
} from '../vocabulary/index.js';
import { invalidValue } from '../vocabulary/rules.js';
import { texture, tolerant } from './parts.js';

export const particleDescription: Schema = lazy(() =>
  tolerant({ textures: opt(list(texture({ folder: 'particle/', atlas: 'particles' }))) }),
);

export const language: Schema = lazy(() => {
  // NeoForge and some mods also take a text component as a translation.
  const translation = around(string(), (value, walk, checkInner) => {
    if (typeof value !== 'string' && !walk.target.environment.modded) checkInner();
  });
  const translations = map(anything, translation);
  const deprecatedKeys = struct({ removed: list(string()), renamed: map(anything, string()) });
  return dependent((value) => (Array.isArray(value.removed) ? deprecatedKeys : translations));
});

const DEFAULT_NEAR_DISTANCE = 128;
const DEFAULT_FAR_DISTANCE = 332;

export const waypointStyle: Schema = lazy(() => {
  const distance = opt(int(1, 60_000_000));
  const sprites = list(texture({ folder: 'gui/sprites/hud/locator_bar_dot/', atlas: 'gui' }), 1);
  return refine(struct({ near_distance: distance, far_distance: distance, sprites }), (style, walk) => {
    const near = numberOf(valueAt(style, 'near_distance')) ?? DEFAULT_NEAR_DISTANCE;
    const far = numberOf(valueAt(style, 'far_distance')) ?? DEFAULT_FAR_DISTANCE;
    if (near < far) return;
    walk.fail({ rule: invalidValue, message: `the far distance ${far} must be above the near distance ${near}` });
  });
});
