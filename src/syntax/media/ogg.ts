import { formatOf } from './formats.js';

const PAGE_HEADER = 27;
const CHANNELS_AT = 11;
/** A page header, its longest table of segments, and the start of the first packet. */
export const OGG_HEAD_LENGTH = PAGE_HEADER + 255 + 16;

/** Why the game cannot play a file that starts so, in words that follow "it is". */
export function oggFault(head: Buffer): string | undefined {
  if (head.toString('latin1', 0, 4) !== 'OggS') return formatOf(head) ?? 'in another format';
  const packet = head.subarray(PAGE_HEADER + (head[PAGE_HEADER - 1] ?? 0));
  const channels = packet[CHANNELS_AT];
  if (channels === undefined) return 'cut short';
  const codec = /^(?:Opus|Speex|.FLAC|.theora|.vorbis|fishead)/s.exec(packet.toString('latin1', 0, 8))?.[0];
  // Older releases skip a leading index, and what follows it is not seen here.
  if (codec === 'fishead') return undefined;
  if (codec?.endsWith('vorbis')) return channels === 1 || channels === 2 ? undefined : `in ${channels} channels`;
  return codec ? `Ogg ${codec.replace(/^.(?=FLAC)/s, '').replace(/^.theora/s, 'Theora')}` : 'Ogg with another codec';
}
