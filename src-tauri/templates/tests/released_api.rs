//! A program written against version 0.1.0. If it stops compiling or passing, mend the crate and not this file.

use redye_core::{Error, Library, Mode};
use redye_templates::{
    ColorOverrides, FLAVORS, ListFormat, Options, Output, Rendered, Template, WHISKERS_VERSION, list_accents,
    list_flavors, list_functions, write_outputs,
};

#[test]
fn a_template_renders_a_flavour_and_a_theme() -> Result<(), Error> {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("a.tera");
    let text = "---\nwhiskers:\n  version: ^2.9.0\nword: a\n---\n{{ word }} {{ base.hex }}";
    std::fs::write(&file, text).unwrap();

    let mut options = Options::default();
    options.flavor = Some(FLAVORS[3].into());
    options.color_overrides = serde_json::from_str::<ColorOverrides>(r#"{"mocha": {"base": "010203"}}"#).unwrap();
    options.overrides.insert("word".into(), "b".into());
    let Rendered { outputs, is_matrix, warnings, .. } = Template::read(&file)?.render(&options)?;
    let output: &Output = &outputs[0];
    assert_eq!((output.text.trim(), &output.path), ("b 010203", &None));
    assert!(!is_matrix && warnings.is_empty());
    let _: fn(&[Output]) -> Result<(), Error> = write_outputs;

    let mut options = Options::default();
    options.theme = Some(Library::bundled().load("nord")?);
    options.mode = Some(Mode::Dark);
    let rendered = Template::from_bytes(Some(&file), text.as_bytes())?.render(&options)?;
    assert_eq!(rendered.outputs[0].text.trim(), "a 2e3440");
    Ok(())
}

#[test]
fn the_lists_are_written_in_each_format() -> Result<(), Error> {
    assert_eq!(WHISKERS_VERSION.major, 2);
    for format in [ListFormat::Json, ListFormat::Yaml, ListFormat::Markdown, ListFormat::Plain] {
        assert!(list_flavors(format).to_lowercase().contains("mocha"));
        assert!(list_accents(format).to_lowercase().contains("mauve"));
        if format == ListFormat::Json {
            assert!(list_functions(format)?.contains("mix"));
        }
    }
    Ok(())
}
