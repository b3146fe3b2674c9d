
-- Loads this scheme again whenever Redye replaces it. A file that is replaced by a rename can be watched only through
-- its folder. The watcher is kept in `package.loaded`, so that there is one however often this file runs.
local uv = vim.uv or vim.loop
local source = debug.getinfo(1, "S").source:sub(2)
local file = uv.fs_realpath(source) or source
local file_name = vim.fn.fnamemodify(file, ":t")
local key = "redye.watcher"

local function stop_watching()
  if package.loaded[key] then
    package.loaded[key]:close()
    package.loaded[key] = nil
  end
end

local function reload()
  -- Neovim forgets a scheme's name when `background` is set against it, although no other has been chosen.
  local active = vim.g.colors_name or "redye"
  if active == "redye" and uv.fs_stat(file) then
    vim.cmd("colorscheme redye")
  else
    stop_watching()
  end
end

local function on_change(_, changed_name)
  if changed_name == nil or changed_name == file_name then
    vim.schedule(reload)
  end
end

if not package.loaded[key] then
  local watcher = uv.new_fs_event()
  package.loaded[key] = watcher
  if watcher and not watcher:start(vim.fn.fnamemodify(file, ":h"), {}, on_change) then
    stop_watching()
  end
end
