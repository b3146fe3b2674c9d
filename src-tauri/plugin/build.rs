//! Generates an `allow-` and a `deny-` permission for each command.

macro_rules! with_commands {
    ($($name:ident),* $(,)?) => { &[$(stringify!($name)),*] };
}

const COMMANDS: &[&str] = include!("src/command_list.in");

fn main() {
    println!("cargo::rerun-if-changed=src/command_list.in");
    tauri_plugin::Builder::new(COMMANDS).build();
}
