import type { Pass } from '../../semantics/pass.js';
import { offerUpgrade } from './fixes.js';
import { noteSigns, reportChangedMeanings } from './meanings.js';
import { findRenamedOverrides } from './overrides.js';
import { missingTimelines, renamedOverride } from './rules.js';
import { checkTimelines } from './timelines.js';

const signs = noteSigns();

/** What a JSON file that was written for an older release does in this one. */
export const historyPass: Pass = {
  name: 'history',
  rules: [renamedOverride, missingTimelines],
  files: {
    ...signs,
    dimension_type(file) {
      signs.dimension_type?.(file);
      checkTimelines(file);
    },
  },
  stack(context) {
    findRenamedOverrides(context);
    reportChangedMeanings(context);
  },
  revise: offerUpgrade,
};
