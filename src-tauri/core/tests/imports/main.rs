//! Keeps imports in one direction. A module and its own parts may use each other; siblings may not.

mod modules;

use std::{collections::BTreeSet, fs, path::Path};

use modules::{Crate, Segments};

/// The core's layers, from the bottom up.
const LAYERS: &[&str] = &["base", "model", "read", "themes", "output", "config", "live"];

const CORE: &str = "core/src/lib.rs";

fn read(root: &str) -> Crate {
    Crate::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(root))
}

fn describe(user: &Segments, used: &Segments) -> String {
    format!("{} uses {}", user.join("::"), used.join("::"))
}

fn upward_imports(code: &Crate) -> Vec<String> {
    let height = |layer: &String| {
        let found = LAYERS.iter().position(|known| known == layer);
        found.unwrap_or_else(|| panic!("`{layer}` is in no layer"))
    };
    let mut faults = Vec::new();
    for (user, used) in code.dependencies() {
        if let (Some(from), Some(to)) = (user.first(), used.first())
            && height(from) < height(to)
        {
            faults.push(describe(&user, &used));
        }
    }
    faults
}

/// The two siblings that hold these modules, unless one module holds the other.
fn siblings<'a>(user: &'a Segments, used: &'a Segments) -> Option<(&'a [String], &'a [String])> {
    let fork = user.iter().zip(used).position(|(left, right)| left != right)?;
    Some((&user[..=fork], &used[..=fork]))
}

fn leads_to(edges: &[(&[String], &[String])], start: &[String], goal: &[String]) -> bool {
    let mut seen = BTreeSet::from([start]);
    let mut waiting = vec![start];
    while let Some(current) = waiting.pop() {
        for &(from, to) in edges {
            if from == current && seen.insert(to) {
                waiting.push(to);
            }
        }
    }
    seen.contains(goal)
}

fn imports_in_cycles(code: &Crate) -> Vec<String> {
    let dependencies = code.dependencies();
    let edges: Vec<_> = dependencies.iter().filter_map(|(user, used)| siblings(user, used)).collect();
    let mut faults = Vec::new();
    for (user, used) in &dependencies {
        if let Some((from, to)) = siblings(user, used)
            && leads_to(&edges, to, from)
        {
            faults.push(describe(user, used));
        }
    }
    faults
}

#[test]
fn the_layers_of_the_core_import_only_downward() {
    let core = read(CORE);
    let top: BTreeSet<&str> = core.modules().filter_map(|module| module.first()).map(String::as_str).collect();
    assert_eq!(top, LAYERS.iter().copied().collect());
    let faults = upward_imports(&core);
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_sibling_modules_form_a_cycle() {
    let mut faults = Vec::new();
    for root in [CORE, "plugin/src/lib.rs", "cli/src/main.rs", "templates/src/lib.rs", "programs/src/lib.rs"] {
        let code = read(root);
        assert!(!code.dependencies().is_empty(), "{root}");
        for fault in imports_in_cycles(&code) {
            faults.push(format!("{root}: {fault}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

fn sample(source: &str) -> Crate {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("lib.rs"), source).unwrap();
    Crate::read(&folder.path().join("lib.rs"))
}

#[test]
fn a_cycle_is_found_however_it_is_written() {
    for import in [
        "use crate::a::A;",
        "use super::{a::{self as other}};",
        "use crate::Renamed;",
        "use crate::*; fn f(_: Renamed) {}",
        "fn f() { super::a::A::new(); }",
        "fn f() { println!(\"{:?}\", [crate::Renamed]); }",
        "mod deep { use super::super::Renamed; }",
    ] {
        let code = format!("pub use a::A as Renamed; mod a {{ use crate::b::B; struct A; }} mod b {{ {import} }}");
        assert_eq!(imports_in_cycles(&sample(&code)).len(), 2, "{import}");
    }
}

#[test]
fn a_long_cycle_is_found_at_any_depth() {
    let code = "mod top { mod a { use super::b::B; } mod b { use super::c::C; } mod c { use crate::top::a::A; } }";
    assert_eq!(imports_in_cycles(&sample(code)), ["top::a uses top::b", "top::b uses top::c", "top::c uses top::a"]);
}

#[test]
fn comments_strings_and_tests_make_no_cycle() {
    let code = r#"mod a { use crate::b::B; }
        mod b { /* use crate::a::A; */ const B: &str = "crate::a::A"; #[cfg(test)] mod tests { use crate::a::A; } }"#;
    assert!(imports_in_cycles(&sample(code)).is_empty());
}

#[test]
fn an_upward_import_is_found_behind_a_re_export() {
    let code = "pub use live::Engine; mod base { use crate::Engine; } mod live { pub struct Engine; }";
    assert_eq!(upward_imports(&sample(code)), ["base uses live"]);
}
