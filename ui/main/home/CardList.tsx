import type { ReactNode } from "react";

import type { Card } from "./cards.js";
import { ThemeCard } from "./ThemeCard.js";

export function CardList({ label, cards, chosen }: { label: string; cards: Card[]; chosen: string }): ReactNode {
  const tabStop = cards.find(({ theme }) => theme.id === chosen) ?? cards[0];
  if (!tabStop) return null;
  return (
    <div role="listbox" aria-label={label} className="grid grid-cols-4 gap-3">
      {cards.map((card) => (
        <ThemeCard key={card.theme.id} card={card} isChosen={card.theme.id === chosen} isTabStop={card === tabStop} />
      ))}
    </div>
  );
}
