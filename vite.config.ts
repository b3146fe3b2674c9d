import { fileURLToPath } from "node:url";

import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";

import { leanReset } from "./scripts/lean-reset.js";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Each of these modules is one file with all that it imports, since every request is a trip to the Rust side. */
const LAUNCH_CHUNKS = [
  { name: "opening", test: /ui[\\/]main[\\/]opening\.ts$/, priority: 3 },
  { name: "window", test: /ui[\\/]main[\\/]show\.tsx$/, priority: 2 },
  { name: "files", test: /ui[\\/]main[\\/]files[\\/]first\.ts$/, priority: 1 },
];

/** The main window's first script imports the rest late, so that it can ask for its data first. Both are fetched at once. */
function preloadMainWindow(): Plugin {
  return {
    name: "preload-main-window",
    transformIndexHtml(html, { path, bundle = {} }) {
      if (path !== "/index.html") return [];
      const chunks = Object.values(bundle).filter((output) => output.type === "chunk");
      const launchChunks = chunks.filter(({ name }) => ["show", "window", "rolldown-runtime"].includes(name));
      const files = launchChunks.map(({ fileName }) => fileName).filter((file) => !html.includes(file));
      return files.map((file) => ({
        tag: "link",
        attrs: { rel: "modulepreload", crossorigin: true, href: `/${file}` },
        injectTo: "head",
      }));
    },
  };
}

export default defineConfig({
  root: fromRoot("ui"),
  plugins: [react(), tailwindcss(), preloadMainWindow()],
  css: leanReset(),
  resolve: { tsconfigPaths: true },
  build: {
    outDir: fromRoot("dist"),
    emptyOutDir: true,
    // The content security policy allows no font as a `data:` URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: [fromRoot("ui/index.html"), fromRoot("ui/preferences.html")],
      output: { codeSplitting: { groups: LAUNCH_CHUNKS } },
    },
  },
});
