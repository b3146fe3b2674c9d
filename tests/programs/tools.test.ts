import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect, test } from "vitest";

import { DRACULA, filesOf, homeWith, link, PATIENT, SEA } from "../support/linking.js";

const SLOW = { timeout: 240_000 };

test("a running tmux follows, and so does the next", SLOW, async () => {
  const configs = { "tmux/tmux.conf": "# mine\nset -g clock-mode-colour '#203040'\n" };
  const home = homeWith(configs);
  const accent = () => home.run("tmux", "-N", "show-options", "-gv", "clock-mode-colour").trim();
  await home.startTmux();
  expect(accent()).toBe("#203040");

  link(home, "tmux");
  expect(accent()).toBe(DRACULA.accent);
  home.redye("use", "sea");
  expect(accent()).toBe(SEA.accent);
  const atStart = home.run("tmux", "-L", "next", "start-server", ";", "show-options", "-gv", "clock-mode-colour");
  expect(atStart.trim()).toBe(SEA.accent);

  home.redye("unlink", "tmux");
  expect(accent()).toBe("#203040");
  expect(filesOf(home, "tmux")).toEqual(configs);
});

test.for([
  ["init.lua", "-- mine\nvim.cmd('colorscheme desert')\n"],
  ["init.vim", '" mine\ncolorscheme desert\n'],
])("a running Neovim follows through %s", SLOW, async ([file, text]) => {
  const configs = { [`nvim/${file}`]: text };
  const home = homeWith(configs);
  link(home, "neovim");
  const evaluate = await home.startNeovim();
  const colors = () => evaluate("synIDattr(hlID('Normal'), 'bg#', 'gui') . ' ' . g:terminal_color_1");
  expect(colors()).toBe(`${DRACULA.background} ${DRACULA.red}`);

  for (const [theme, { background, red }] of Object.entries({ sea: SEA, dracula: DRACULA })) {
    home.redye("use", theme);
    await expect.poll(colors, PATIENT).toBe(`${background} ${red}`);
  }
  expect(evaluate("v:errmsg")).toBe("");

  home.redye("unlink", "neovim");
  expect(filesOf(home, "nvim")).toEqual(configs);
  expect(evaluate("v:errmsg")).toBe("");
});

test("Neovim draws its own interface in the theme's colours", SLOW, async () => {
  const home = homeWith({ "nvim/init.lua": "vim.o.number = true\n" });
  link(home, "neovim");
  await home.startTmux();
  home.run("tmux", "-N", "new-window", "nvim");
  const hex = JSON.parse(home.redye("current", "--json")).vars["--line-number"];
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const firstLine = () => home.run("tmux", "-N", "capture-pane", "-e", "-p").split("\n")[0];
  await expect.poll(firstLine, PATIENT).toContain(`38;2;${channels.join(";")}m`);
});

test("bat follows at its next run", SLOW, () => {
  const configs = { "bat/config": '# mine\n--theme="Nord"\n--style=plain\n' };
  const home = homeWith(configs);
  home.env.COLORTERM = "truecolor";
  writeFileSync(join(home.root, "a.py"), 'word = "text"\n');
  const bat = existsSync("/usr/bin/batcat") ? "batcat" : "bat";
  const printed = () => home.run(bat, "--color=always", "--paging=never", "a.py");
  const own = printed();

  link(home, "bat");
  expect(printed()).toContain("\x1b[38;2;241;250;140mtext");
  home.redye("use", "sea");
  expect(printed()).toContain("\x1b[38;2;160;224;176mtext");

  home.redye("unlink", "bat");
  expect(printed()).toBe(own);
  expect(filesOf(home, "bat")).toEqual(configs);
});

// WezTerm itself is not run. Neovim's Lua runs its config, with a stand-in for the `wezterm` module.
const RUN_WEZTERM_CONFIG = `
local folder = vim.env.HOME .. "/.config/wezterm"
package.loaded.wezterm = {
  config_dir = folder,
  add_to_config_reload_watch_list = function() end,
  color = { load_scheme = function(file) return table.concat(vim.fn.readfile(file), "\\n") end },
}
io.write(vim.fn.json_encode(dofile(folder .. "/wezterm.lua")))
`;

test.for(["local config = { font_size = 11 }\nreturn config\n", "return {\n  font_size = 11,\n}\n"])(
  "WezTerm's edited config is Lua that gives the colours, and that works without Redye's files: %j",
  (text) => {
    const home = homeWith({ "wezterm/wezterm.lua": text });
    writeFileSync(join(home.root, "run.lua"), RUN_WEZTERM_CONFIG);
    const config = () => JSON.parse(home.run("nvim", "--clean", "--headless", "-c", "luafile run.lua", "-c", "quit"));

    link(home, "wezterm");
    expect(config()).toEqual({ font_size: 11, colors: expect.stringContaining(DRACULA.background) });
    rmSync(home.configPath("wezterm/redye.lua"));
    expect(config()).toEqual({ font_size: 11 });
  },
);
