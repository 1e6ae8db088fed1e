import { type Finding, HOLE, parseId, type Site, type Span, type StackContext, schema } from '../../../plugin-api.js';
import type { Followed } from '../modpack-scripts.js';
import { missingTexture } from '../rules.js';
import { isGuarded, siteOf } from './reporting.js';

/** With more missing than this, and than there are, the textures lie in a pack that is not here. */
const MOST_MISSING = 10;

/** The textures of the models that KubeJS generates for what scripts register. */
export function checkTextures(context: StackContext, scripts: readonly Followed[]): void {
  const { stack, ids } = context;
  const faults = new Map<Span, Finding & Site>();
  for (const { registry, id, at, branch, textures = [] } of scripts.flatMap(({ trace }) => trace.made)) {
    if (!textures.length || id.includes(HOLE) || branch.isSelective || isGuarded(context, branch)) continue;
    // A file wins over what is generated.
    const model = id.replace(':', `:${registry}/`);
    if (stack.winner('assets/models', model) || stack.winner('assets/blockstates', id)) continue;
    for (const texture of textures) {
      const wanted = parseId(typeof texture === 'string' ? texture : texture.text);
      const problem = wanted ? schema.idProblem(ids, 'assets/textures', wanted, false) : undefined;
      const place = typeof texture === 'string' ? at : texture;
      if (!problem || faults.has(place.node)) continue;
      const help = problem.finding.help ?? `add kubejs/assets/${wanted?.replace(':', '/textures/')}.png`;
      faults.set(place.node, {
        ...problem.finding,
        ...siteOf(place),
        rule: missingTexture,
        effect: `${id} is drawn purple and black`,
        help,
      });
    }
  }
  const own =
    faults.size > MOST_MISSING
      ? [...stack.ofKind('assets/textures').values()].filter((all) => all.at(-1)?.pack.linted)
      : undefined;
  if (own && own.length < faults.size)
    context.notice('The textures of what scripts register are not here, so they were not checked.');
  else for (const fault of faults.values()) context.report(fault);
}
