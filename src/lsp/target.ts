import type { Connection } from 'vscode-languageserver';
import { describeReleases } from '../core/release-names.js';
import { RELEASE_NAMES } from '../game/releases.js';
import { TARGET_OF, type TargetStatus } from './extensions.js';
import type { ServerState } from './state.js';

/** What the last whole check was for. With no file, that of the first folder which holds a pack. */
async function targetOf(uri: string | undefined, state: ServerState): Promise<TargetStatus | null> {
  const place = uri ? state.locate(uri) : undefined;
  const folder = place?.folder ?? state.folders.all().find(({ result }) => result);
  const problem = folder?.settings?.fault?.message ?? folder?.problem;
  if (problem) return { problem };
  if (!folder?.result) return null;
  const { target, notices } = folder.result;
  const own = place ? await folder.releasesOf(place.file) : [];
  return {
    releases: describeReleases(own.length ? own : target.releases, RELEASE_NAMES),
    reason: target.reason,
    notices: [...notices, ...(folder.settings?.notices ?? [])],
  };
}

export function serveTarget(connection: Connection, state: ServerState): void {
  connection.onRequest<TargetStatus | null, never>(TARGET_OF, (params: { uri?: string } | null, token) =>
    state.answer(token, () => targetOf(params?.uri, state)),
  );
}
