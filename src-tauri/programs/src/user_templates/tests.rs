use std::{fs, path::PathBuf};

use redye_core::{Change, ConfigDir, Error, Library, Loaded, Mode, OperatingSystem, Places, SettingsFile};
use serde_json::{Value, json};

use super::read;
use crate::machine::Machine;

struct Home(tempfile::TempDir);

impl Home {
    /// With the template `redye/own.tera`, whose output is `out.conf` unless `entry` says otherwise.
    fn new(template: &str, entry: Value) -> Home {
        let home = Home(tempfile::tempdir().unwrap());
        home.write("redye/own.tera", template);
        home.configure(entry);
        home
    }

    fn configure(&self, entry: Value) {
        let mut own = json!({ "template": "own.tera", "output": "~/out.conf" });
        own.as_object_mut().unwrap().extend(entry.as_object().unwrap().clone());
        self.write("redye/config.json", &json!({ "templates": { "own": own } }).to_string());
    }

    fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    fn write(&self, file: &str, text: &str) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), text).unwrap();
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    fn dir(&self) -> ConfigDir {
        ConfigDir::new(self.path("redye"))
    }

    fn machine(&self) -> Machine {
        Machine { places: Places::new(OperatingSystem::Linux, self.0.path()).with_variable("PATH", "/usr/bin:/bin") }
    }

    fn apply_loaded(&self, theme: &Loaded) -> Result<bool, Error> {
        read(&self.dir()).0.last().unwrap().apply(&self.machine(), theme, Mode::Dark, None)
    }

    fn apply(&self, theme: &str) -> Result<bool, Error> {
        self.apply_loaded(&Library::bundled().load(theme).unwrap())
    }

    #[track_caller]
    fn assert_refused(&self, why: &str) {
        let error = self.apply("nord").unwrap_err().to_string();
        assert!(error.contains(why), "{error}");
    }
}

#[test]
fn the_output_has_the_mode_and_the_accent_in_effect() {
    let home = Home::new("{{ base.hex }} {{ tokens.accent.hex }}", json!({}));
    let nord = Library::bundled().load("nord").unwrap();
    let template = read(&home.dir()).0.remove(0);
    assert_eq!(template.problem(&home.machine()), None);
    assert_eq!(template.apply(&home.machine(), &nord, Mode::Light, "#8b5cf6".parse().ok()), Ok(true));
    assert_eq!(home.read("out.conf"), "eceff4 8b5cf6");
}

#[cfg(unix)]
#[test]
fn the_command_runs_after_a_change_and_only_then() {
    let home = Home::new("{{ base.hex }}\n", json!({ "command": ["sh", "-c", "cat out.conf >> seen"] }));
    assert_eq!(["nord", "nord", "dracula"].map(|theme| home.apply(theme).unwrap()), [true, false, true]);
    assert_eq!(home.read("seen"), "2e3440\n282a36\n");
}

#[cfg(unix)]
#[test]
fn a_command_that_fails_is_reported_and_the_output_stays() {
    let home = Home::new("{{ base.hex }}", json!({ "command": ["sleep", "30"], "timeout": 0.05 }));
    home.assert_refused("`sleep` was stopped at its time limit of 0.05 s");
    assert_eq!(home.read("out.conf"), "2e3440");

    home.configure(json!({ "command": ["touch made"] }));
    let problem = read(&home.dir()).0[0].problem(&home.machine()).unwrap();
    assert_eq!(problem.message, "there is no program `touch made` on the PATH");
}

#[test]
fn a_file_that_redye_did_not_write_is_kept() {
    let home = Home::new("{{ base.hex }}", json!({}));
    home.write("out.conf", "mine");
    home.apply("nord").unwrap();
    home.apply("dracula").unwrap();
    assert_eq!(home.read("out.conf.redye-backup"), "mine");
    assert!(!home.path("out.conf.redye-edited").exists());

    home.write("out.conf", "edited");
    home.apply("nord").unwrap();
    assert_eq!(home.read("out.conf.redye-backup"), "mine");
    assert_eq!(home.read("out.conf.redye-edited"), "edited");
    assert_eq!(home.read("out.conf"), "2e3440");
}

#[cfg(unix)]
#[test]
fn links_and_permissions_survive() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let home = Home::new("{{ base.hex }}", json!({}));
    home.write("dotfiles/out.conf", "secret");
    fs::set_permissions(home.path("dotfiles/out.conf"), fs::Permissions::from_mode(0o640)).unwrap();
    symlink("dotfiles/out.conf", home.path("out.conf")).unwrap();
    home.apply("nord").unwrap();
    assert!(home.path("out.conf").is_symlink());
    assert_eq!(home.read("dotfiles/out.conf"), "2e3440");
    for file in ["out.conf", "out.conf.redye-backup"] {
        assert_eq!(home.path(file).metadata().unwrap().permissions().mode() & 0o777, 0o640);
    }
}

#[test]
fn frontmatter_chooses_neither_the_output_nor_a_command() {
    let template = "---\nwhiskers:\n  matrix: [flavor]\n  filename: ../elsewhere\ncommand: [touch, ran]\noutput: ran\n---\n{{ base.hex }}";
    let home = Home::new(template, json!({}));
    home.apply("nord").unwrap();
    assert_eq!(home.read("out.conf"), "2e3440");
    let mut files: Vec<_> = fs::read_dir(home.path("")).unwrap().map(|file| file.unwrap().file_name()).collect();
    files.sort();
    assert_eq!(files, ["out.conf", "redye"]);
}

#[test]
fn a_template_that_fails_leaves_the_output_alone() {
    let home = Home::new("{{ base.hex }}", json!({}));
    home.apply("dracula").unwrap();
    home.write("redye/own.tera", "one\n{{ nothing }}");
    home.assert_refused("line 2");
    home.write("redye/own.tera", "---\nwhiskers:\n  matrix: [accent]\n  filename: '{{ accent }}'\n---\n");
    home.assert_refused("the matrix gives 14 outputs");
    home.write("redye/own.tera", "{{ read_file(path='../out.conf') }}!");
    home.assert_refused("a file that it is made from");
    assert_eq!(home.read("out.conf"), "282a36");
}

#[test]
fn an_output_cannot_be_a_file_that_redye_reads() {
    let home = Home::new("{{ base.hex }}", json!({}));
    for (output, why) in [
        ("config.json", "is config.json"),
        ("~/redye/other/../config.json", "is config.json"),
        ("own.tera", "is the template itself"),
        ("themes/new/loop.yaml", "is in the themes folder"),
        (".state/config.lock", "Redye's own files"),
        ("~/redye", "a folder"),
    ] {
        home.configure(json!({ "output": output }));
        home.assert_refused(why);
    }
    home.configure(json!({ "template": "themes/own.tera" }));
    home.assert_refused("pages can change it");
}

#[cfg(unix)]
#[test]
fn a_link_does_not_get_an_output_past_the_rules() {
    let home = Home::new("{{ base.hex }}", json!({}));
    std::os::unix::fs::symlink("redye/config.json", home.path("out.conf")).unwrap();
    home.assert_refused("is config.json");

    home.write("redye/themes/own.yaml", "base: nord");
    home.write("dotfiles/other.yaml", "base: nord");
    std::os::unix::fs::symlink("../../dotfiles", home.path("redye/themes/linked")).unwrap();
    home.configure(json!({ "output": "themes/linked/loop.yaml" }));
    home.assert_refused("is in the themes folder");
}

#[test]
fn two_templates_cannot_share_an_output() {
    let home = Home::new("{{ base.hex }}", json!({}));
    let entry = json!({ "template": "own.tera", "output": "out" });
    home.write("redye/config.json", &json!({ "templates": { "a": entry, "b": entry } }).to_string());
    home.assert_refused("is also that of the template `a`");
}

#[test]
fn no_text_of_a_theme_starts_a_line_or_ends_a_string() {
    let home = Home::new("{{ flavor.name }}|{{ __tera_context }}", json!({}));
    let theme = json!({
        "name": "One\nTwo\u{2028}\"$(Three)",
        "author": "AUTHOR",
        "base": "nord",
        "colors": { "--font-ui": "FONT", "--own": "OWN" },
    });
    home.apply_loaded(&Library::bundled().load_bytes("odd.json", theme.to_string().as_bytes())[0]).unwrap();
    let output = home.read("out.conf");
    assert_eq!(output.split('|').next(), Some("One Two Three"));
    assert!(!["AUTHOR", "FONT", "OWN", "$("].iter().any(|text| output.contains(text)));
}

#[test]
fn each_mistake_has_its_line_and_stops_no_other_template() {
    let home = Home::new("", json!({}));
    for (entry, cause) in [
        (r#""path""#, "takes an object"),
        (r#"{ "template": "a" }"#, "no path for `output`"),
        (r#"{ "template": "a", "output": "b", "command": "sh x" }"#, "`command` takes a list"),
        (r#"{ "template": "a", "output": "b", "command": [""] }"#, "names no program"),
        (r#"{ "template": "a", "output": "b", "command": ["x", []] }"#, "is text"),
        (r#"{ "template": "a", "output": "b", "timeout": -1 }"#, "number of seconds"),
        (r#"{ "template": "a", "output": "b", "timeout": 1e99 }"#, "number of seconds"),
    ] {
        let good = r#""good": { "template": "a", "output": "c" }"#;
        home.write("redye/config.json", &format!("{{ \"templates\": {{\n{good},\n\"bad\": {entry}\n}} }}"));
        let (templates, errors) = read(&home.dir());
        assert_eq!(templates.iter().map(|template| &template.name).collect::<Vec<_>>(), ["good"]);
        let diagnostics = SettingsFile::read(&home.dir()).all_diagnostics();
        assert_eq!((errors.len(), diagnostics.len()), (1, 1), "{entry}");
        assert_eq!(errors[0].diagnostics, diagnostics);
        assert_eq!(diagnostics[0].line, 3);
        assert!(diagnostics[0].message.contains(cause), "{}", diagnostics[0].message);
    }
}

#[test]
fn a_page_neither_sees_nor_changes_the_templates() {
    let home = Home::new("", json!({}));
    let text = "{\n  \"theme\": \"dark\",\n  \"templates\" : {\"a\":{ \"template\":\"t\", /* why */ \"output\":\"o\",\n\t\"command\":[\"secret\", \" \\u00e9 \"], \"timeout\": 1.50 }}\n}\n";
    home.write("redye/config.json", text);
    let from_page = json!({ "theme": "nord", "templates": { "b": { "command": ["other"] } } });
    redye_core::save_settings(&home.dir(), &serde_json::from_value::<Change>(from_page).unwrap()).unwrap();
    assert_eq!(home.read("redye/config.json"), text.replace("dark", "nord"));

    let file = SettingsFile::read(&home.dir());
    assert_eq!(file.diagnostics, []);
    assert_eq!(file.templates[0].command, ["secret", " é "]);
    assert!(!serde_json::to_string(&file.settings).unwrap().contains("secret"));
}
