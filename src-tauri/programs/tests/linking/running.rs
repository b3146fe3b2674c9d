//! Links of a program while an instance runs that cannot reload.

use std::{
    io::{BufRead, BufReader},
    process::{Child, Command, Stdio},
};

use crate::home::*;

/// A copy of Bash under kitty's name. It has no handler for the signal, and ends when its input is closed.
struct OldKitty(Child);

impl OldKitty {
    fn start(home: &Home) -> OldKitty {
        // A file that this process had open for writing could still be busy in another test's child.
        assert!(Command::new("cp").arg("/bin/bash").arg(home.path("kitty")).status().unwrap().success());
        let mut command = Command::new(home.path("kitty"));
        command.args(["-c", "echo ready; read line"]).env_clear().env("HOME", home.path(""));
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
        OldKitty(child)
    }
}

impl Drop for OldKitty {
    fn drop(&mut self) {
        let _ = self.0.wait();
    }
}

#[test]
fn the_need_for_a_restart_is_told_until_the_restart() {
    let home = Home::new();
    home.link("kitty");
    let kitty = OldKitty::start(&home);
    let update = home.programs.update(&theme("dracula")).remove(0);
    assert!(update.problem.unwrap().contains("needs a restart"));
    assert!(home.state("kitty").problem.unwrap().contains("needs a restart"));
    drop(kitty);
    assert_eq!(home.state("kitty").problem, None);
}

#[test]
fn an_overridden_line_is_moved_although_an_instance_needs_a_restart() {
    let home = Home::new();
    home.link("kitty");
    home.write(KITTY, "include redye.conf\nbackground #000000\n");
    let _kitty = OldKitty::start(&home);
    let plan = home.programs.plan_link("kitty").unwrap();
    home.programs.link(&plan, &theme("nord")).unwrap();
    assert_eq!(home.read(KITTY), "background #000000\ninclude redye.conf\n");
}
