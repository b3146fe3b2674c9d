import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import { afterAll, beforeAll, expect, test } from "vitest";

import { ROOT } from "../scripts/project.js";

const MODULES = join(ROOT, "node_modules");
const PACKAGE = join(ROOT, "src-tauri/plugin/guest-js");
const TSC = "typescript/bin/tsc";

const run = (cwd, program, ...args) =>
  spawnSync(process.execPath, [join(MODULES, program), ...args], { cwd, encoding: "utf8" });

let folder;

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "redye-types-"));
  const built = run(PACKAGE, TSC, "--project", "tsconfig.build.json", "--outDir", join(folder, "package/dist"));
  expect(built.stdout).toBe("");
  cpSync(join(PACKAGE, "package.json"), join(folder, "package/package.json"));
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

/** A project that has the built package and one framework, and no other. */
function project(name, dependencies, files) {
  const root = join(folder, name);
  cpSync(join(folder, "package"), join(root, "node_modules/tauri-plugin-redye"), { recursive: true });
  for (const [as, installed] of Object.entries(dependencies)) {
    const link = join(root, "node_modules", as);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(MODULES, installed), link, "junction");
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "ES2022",
    moduleResolution: "Bundler",
    jsx: "react-jsx",
  };
  const config = { compilerOptions, vueCompilerOptions: { strictTemplates: true }, include: Object.keys(files) };
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify(config));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  return root;
}

/** Each project has a right use and a wrong one, and only the wrong one may be found at fault. */
function expectOnlyWrongUse({ stdout }) {
  expect(stdout).not.toContain("Right.");
  expect(stdout).toMatch(/Wrong\..*Type 'number' is not assignable to type 'string'/);
}

test.each([
  [18, "react-types-18"],
  [19, "@types/react"],
])("<redye-picker> has a type in React %i", (version, types) => {
  const root = project(
    `react-${version}`,
    { "@types/react": types },
    {
      "Right.tsx": `import "tauri-plugin-redye/picker/react";
        import { useRef } from "react";
        import type { RedyePicker } from "tauri-plugin-redye/picker";
        import { tokens } from "tauri-plugin-redye";
        const color: "var(--text-muted)" = tokens.textMuted;
        export const Settings = () => <redye-picker ref={useRef<RedyePicker>(null)} class="wide" style={{ color }} />;`,
      "Wrong.tsx": "export const wrong = <redye-picker id={1} />;",
    },
  );
  expectOnlyWrongUse(run(root, TSC));
});

test("<redye-picker> has a type in Vue", () => {
  const script = `<script setup lang="ts">import "tauri-plugin-redye/picker/vue";</script>`;
  const root = project(
    "vue",
    { vue: "vue" },
    {
      "Right.vue": `${script}<template><redye-picker id="themes" class="wide" @click="(event) => event.clientX" /></template>`,
      "Wrong.vue": `${script}<template><redye-picker :id="1" /></template>`,
    },
  );
  expectOnlyWrongUse(run(root, "vue-tsc/bin/vue-tsc.js"));
});

test("<redye-picker> has a type in Svelte", () => {
  const script = `<script lang="ts">import "tauri-plugin-redye/picker/svelte";</script>`;
  const root = project(
    "svelte",
    { svelte: "svelte" },
    {
      "Right.svelte": `${script}<redye-picker id="themes" class="wide" onfocus={(event) => event.currentTarget.connectedCallback}></redye-picker>`,
      "Wrong.svelte": `${script}<redye-picker id={1}></redye-picker>`,
    },
  );
  expectOnlyWrongUse(run(root, "svelte-check/bin/svelte-check", "--tsconfig", "tsconfig.json", "--output", "machine"));
});
