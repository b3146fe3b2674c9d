use super::*;
use crate::programs::neovim::Neovim;

const LUA_LINE: &str = "pcall(vim.cmd, \"colorscheme redye\")";

#[test]
fn the_existing_init_file_is_used() {
    let home = Home::new().with_variable("NVIM_APPNAME", "other");
    assert_eq!(home.layout(&Neovim).config, home.path(".config/other/init.lua"));
    home.write(".config/other/init.vim", "");
    assert_eq!(home.layout(&Neovim).config, home.path(".config/other/init.vim"));
}

#[test]
fn the_line_follows_finished_lua() {
    for script in [
        "vim.cmd.colorscheme 'other'",
        "if vim.g.vscode then return end -- return",
        "local f = function() for _ in a do repeat until b end return 1 end",
        "vim.cmd [==[ ]] return ( ]==] --[[ \n return ]]",
        "a = 'it\\'s \\z\n return' .. \"é\\\\\"",
        "-- pcall(vim.cmd, \"colorscheme redye\")",
    ] {
        assert_eq!(Home::new().round_trip(&Neovim, script), format!("{script}\n{LUA_LINE}"));
    }
}

#[test]
fn lua_that_nothing_can_follow_is_refused() {
    for script in [
        "\nreturn {\n}",
        "\nif a then",
        "\n<<<<<<< HEAD\nf()",
        "\n--[[ open",
        "\na = 'open\n'",
        "\nlocal a =",
        "f(\nend",
        "a = b\nor",
    ] {
        let reason = Home::new().refusal(&Neovim, script);
        assert!(reason.contains("line 2"), "{script}: {reason}");
    }
}

#[test]
fn vim_script_is_refused_only_where_the_line_would_not_run() {
    let home = Home::new();
    home.write(".config/nvim/init.vim", "");
    for script in ["colo other\n", "if a\nfinish\nendif\n", "lua << EOF\nreturn\nEOF\n"] {
        assert_eq!(home.round_trip(&Neovim, script), format!("{script}silent! colorscheme redye\n"));
    }
    assert_eq!(home.refusal(&Neovim, "set nu\nfinish\n"), "`finish` on line 2 ends the file");
    assert_eq!(home.refusal(&Neovim, "lua <<EOF\nprint(1)\n"), "the block on line 1 has no `EOF` at its end");
}

#[test]
fn a_later_scheme_is_an_obstacle() {
    let home = Home::new();
    let followed_by = |line| home.obstacle(&Neovim, &format!("{LUA_LINE}\n{line}"));
    for line in ["vim.cmd.colorscheme('a')", "vim.cmd [[colorscheme a]]", "vim.cmd('colorscheme ' .. name)"] {
        assert_eq!(followed_by(line), "line 2 loads another colour scheme");
    }
    for line in ["-- colorscheme a", "a = { colorscheme = 'a' }", "vim.keymap.set('n', 'a', ':colorscheme a<CR>')"] {
        assert_eq!(followed_by(line), "");
    }
    assert!(home.obstacle(&Neovim, "").contains("is gone"));
    home.write(".config/nvim/after/plugin/colors.vim", "colorscheme a");
    assert!(followed_by("").contains("colors.vim"));
}

#[test]
fn linking_again_moves_the_line_after_a_later_scheme() {
    let home = Home::new();
    let config = format!("{LUA_LINE}\nvim.cmd.colorscheme('a')\n");
    let selected = Neovim.select(&home.machine, &home.layout(&Neovim), Some(&config)).unwrap();
    assert_eq!(selected, format!("vim.cmd.colorscheme('a')\n{LUA_LINE}\n"));
}
