import { fileURLToPath } from "node:url";

import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot("ui"),
  plugins: [react(), tailwindcss()],
  resolve: { tsconfigPaths: true },
  build: {
    outDir: fromRoot("dist"),
    emptyOutDir: true,
    // The content security policy allows no font as a `data:` URL.
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    rolldownOptions: { input: [fromRoot("ui/index.html"), fromRoot("ui/preferences.html")] },
  },
});
