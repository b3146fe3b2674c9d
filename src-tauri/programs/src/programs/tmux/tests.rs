use std::{fs, process::Command};

use super::{super::test_home::TestHome, *};

const SOURCE: &str = "source-file -q ~/.config/tmux/redye.conf";

#[test]
fn the_line_follows_the_plugin_manager() {
    let home = TestHome::new();
    let linked = home.link(&Tmux, "run '~/plugins/load'\n");
    assert_eq!(linked, format!("run '~/plugins/load'\n{SOURCE}\n"));
    assert_eq!(home.obstacle(&Tmux, &linked), None);
}

#[test]
fn the_config_that_is_read_last_is_edited() {
    let home = TestHome::new();
    assert_eq!(home.layout(&Tmux).config, home.write("home/.tmux.conf", ""));
    let later = home.write("home/.config/tmux/tmux.conf", "");
    assert_eq!(home.layout(&Tmux).config, later);
}

#[test]
fn later_styles_and_plugins_are_obstacles() {
    let home = TestHome::new();
    home.write("home/theme.conf", "setw -g mode-style bg=red\n");
    let with = |later: &str| home.obstacle(&Tmux, &format!("{SOURCE}\n{later}\n"));
    assert_eq!(with("set -g mouse on\n# set -g status-bg red"), None);
    for later in ["set -g status-bg red", "source ~/theme.conf", "run -b '~/plugins/load'"] {
        assert!(with(later).unwrap().starts_with("line 2 "), "{later}");
    }
}

#[test]
fn what_a_further_line_would_break_is_refused() {
    let home = TestHome::new();
    assert!(home.refusal(&Tmux, "bind x kill-pane \\\n").contains("backslash"));
    assert!(home.refusal(&Tmux, "# : << EOF\nrun 'cut -c3- ~/.tmux.conf | sh'\n").contains("shell script"));
    assert!(home.with_config_folder("a[1]").refusal(&Tmux, "").contains("cannot hold"));
}

/// A server of the test's own, in the temporary folder.
struct TestServer<'a> {
    home: &'a TestHome,
    name: &'a str,
}

impl<'a> TestServer<'a> {
    fn start(home: &'a TestHome, name: &'a str, config: &str) -> TestServer<'a> {
        let config = home.write("home/test.conf", config);
        let server = TestServer { home, name };
        server.send(&["-f", config.to_str().unwrap(), "new-session", "-d", "cat"]);
        server
    }

    fn send(&self, arguments: &[&str]) -> String {
        let mut command = Command::new(self.home.machine.binary(&["tmux"]).expect("tmux is not installed"));
        command.env_clear().env("HOME", self.home.path("home")).env("TMUX_TMPDIR", self.home.path(""));
        let output = command.env("PATH", "/usr/bin:/bin").args(["-L", self.name]).args(arguments).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    }

    fn options(&self) -> String {
        self.send(&["show", "-g", ";", "show", "-gw"])
    }
}

impl Drop for TestServer<'_> {
    fn drop(&mut self) {
        self.send(&["kill-server"]);
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "needs tmux")]
fn servers_take_the_theme_and_get_their_own_values_back() {
    let home = TestHome::new().with_config_folder("é $a #'b\";").with_variable("PATH", std::env::var("PATH").unwrap());
    let layout = home.layout(&Tmux);
    fs::create_dir_all(layout.theme_file.parent().unwrap()).unwrap();
    fs::write(&layout.theme_file, home.theme_text(&Tmux)).unwrap();
    Tmux.reload(&home.machine, &layout).unwrap();

    let own = "set -g status-bg red\nset -g mode-style 'bg=#ff0000,bold'\nset -g message-style ''\n";
    drop(TestServer::start(&home, "ended", own));
    let running = TestServer::start(&home, "running", own);
    let started_linked = TestServer::start(&home, "linked", &home.link(&Tmux, own));
    let before = running.options();
    let themed = started_linked.options();
    assert!(themed.contains("\nstatus-bg default\n") && themed.contains("bg=#1a2a38"), "{themed}");

    Tmux.reload(&home.machine, &layout).unwrap();
    assert_eq!(running.options(), themed);
    Tmux.reload_unlinked(&home.machine, &layout).unwrap();
    assert_eq!(running.options(), before);
    assert_eq!(started_linked.options(), before);
}
