/** The themes that Home offers. Neither list reads the themes folder. */

import { list, type Query, type ThemeEntry, type TokenName } from "tauri-plugin-redye";

export interface Card {
  theme: ThemeEntry;
  colors: Partial<Record<TokenName, string>>;
}

export interface InstalledCards {
  cards: Card[];
  total: number;
}

export const COLUMNS = 4;

/** Two rows of dark themes and one of light ones, so that there are both to try in either mode. */
export const FEATURED = [
  ["default", "catppuccin-mocha", "tokyo-night-dark", "dracula"],
  ["rose-pine-main", "gruvbox-dark", "nord-dark", "one-dark"],
  ["github-light", "catppuccin-latte", "rose-pine-dawn", "solarized-light"],
].flat();

const CARD_TOKENS: TokenName[] = [
  "--bg-primary",
  "--bg-secondary",
  "--text-primary",
  "--text-secondary",
  "--accent",
  "--accent-text",
  "--syntax-comment",
  "--syntax-keyword",
  "--syntax-function",
  "--syntax-property",
  "--syntax-string",
  "--syntax-number",
];

async function readCards(query: Query): Promise<Card[]> {
  const { themes, samples } = await list(query, { vars: CARD_TOKENS });
  const cards: Card[] = [];
  for (const [index, theme] of themes.entries()) {
    const sample = samples[index];
    if (sample && "vars" in sample) cards.push({ theme, colors: sample.vars });
  }
  return cards;
}

export const readBundledCards = (): Promise<Card[]> => readCards({ source: "bundled", ids: FEATURED });

/** Whether it stands for the colours that its program is set up with. */
export const isCurrentSetup = ({ id }: ThemeEntry): boolean => /^installed\/[^/]+\/current$/.test(id);

/** The programs' current setups, the `pinned` theme, and then one theme of each program in turn. */
function inOrderOfInterest(themes: ThemeEntry[], pinned: string): ThemeEntry[] {
  const turns = new Map<string | undefined, number>();
  function rankOf(theme: ThemeEntry): number {
    if (isCurrentSetup(theme)) return -2;
    if (theme.id === pinned) return -1;
    const turn = turns.get(theme.program) ?? 0;
    turns.set(theme.program, turn + 1);
    return turn;
  }
  const ranked = themes.map((theme) => ({ theme, rank: rankOf(theme) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ theme }) => theme);
}

export async function readInstalledCards(count: number, pinned: string): Promise<InstalledCards> {
  const { themes } = await list({ source: "installed", grouped: true });
  const withPinnedAsLeader = (theme: ThemeEntry): ThemeEntry =>
    theme.group?.members.includes(pinned) ? { ...theme, id: pinned } : theme;
  const usable = themes.filter(({ ok }) => ok).map(withPinnedAsLeader);
  const ids = inOrderOfInterest(usable, pinned)
    .slice(0, count)
    .map(({ id }) => id);
  const cards = ids.length > 0 ? await readCards({ source: "installed", ids }) : [];
  return { cards, total: usable.length };
}
