import "tauri-plugin-redye/picker";

import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { useTheme } from "tauri-plugin-redye/react";

const NOTES = [
  { title: "Mordant the wool", tag: "red" },
  { title: "Top up the indigo vat", tag: "blue" },
  { title: "Dry the weld", tag: "yellow" },
];

/** The only component that renders again when the theme changes. */
function Footer(): ReactNode {
  return <footer className="mt-auto text-(--color-text-subtle)">Dressed in {useTheme((theme) => theme.name)}</footer>;
}

function App(): ReactNode {
  return (
    <main className="flex flex-1 flex-col items-start gap-2 p-6">
      <h1 className="mb-2 text-lg font-semibold">Notes</h1>
      {NOTES.map(({ title, tag }) => (
        <p
          key={title}
          className="flex w-80 justify-between rounded-(--corner) border border-(--color-border) bg-(--color-bg-card) p-3"
        >
          {title}
          <span
            className="rounded-full px-2"
            style={{ background: `var(--tag-${tag}-bg)`, color: `var(--tag-${tag}-text)` }}
          >
            {tag}
          </span>
        </p>
      ))}
      <button className="rounded-(--corner) bg-(--color-brand) px-3 py-1.5 text-(--color-on-brand) hover:bg-(--color-brand-hover)">
        New note
      </button>
      <Footer />
    </main>
  );
}

const root = document.getElementById("root");
if (root) createRoot(root).render(<App />);
