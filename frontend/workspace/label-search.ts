import { leafOf } from './scheme';
import type { Label } from './types';

interface Entry {
  readonly label: Label;
  /** Each begins with a space, so that the start of a word can be sought. */
  readonly leaf: string;
  readonly above: string;
  readonly definition: string;
  readonly code: string;
}

const plain = (text: string): string =>
  ` ${text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()}`;

/** Finds labels by parts of their name, the levels above them, their code or their definition. */
export class LabelSearch {
  private readonly entries: readonly Entry[];

  constructor(labels: readonly Label[]) {
    this.entries = labels.map((label) => ({
      label,
      leaf: plain(leafOf(label)),
      above: plain(label.path.slice(0, -1).join(' ')),
      definition: plain(label.definition),
      code: plain(label.code),
    }));
  }

  /**
   * Those that have every word, the best first.
   *
   * @param recent ids, the latest first; these go before others that fit as well
   */
  find(text: string, recent: readonly number[]): Label[] {
    const whole = plain(text);
    const words = whole.split(' ').filter(Boolean);
    const ranks = new Map(recent.map((id, rank) => [id, rank]));
    return this.entries
      .map((entry) => {
        const fits = words.map((word) => scoreOf(entry, word));
        const exact = entry.leaf === whole || entry.code === whole;
        const score = fits.includes(0) ? 0 : fits.reduce((sum, one) => sum + one, 0) + (exact ? 100 : 0);
        return { entry, score, rank: ranks.get(entry.label.id) ?? recent.length };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score || a.rank - b.rank || a.entry.leaf.length - b.entry.leaf.length)
      .map(({ entry }) => entry.label);
  }
}

function scoreOf({ leaf, above, definition, code }: Entry, word: string): number {
  const start = ` ${word}`;
  if (leaf.includes(start) || code.startsWith(start)) return 8;
  if (above.includes(start)) return 4;
  if (leaf.includes(word)) return 2;
  return definition.includes(start) || above.includes(word) ? 1 : 0;
}
