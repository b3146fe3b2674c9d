//! Templates, through the public API. Expected colours are those that Whiskers 2.9.0 gives.

use redye_core::{Diagnostic, Library, Loaded, Mode};
use redye_templates::{Options, Rendered, Template};
use serde_json::json;

fn try_render(text: &str, options: &Options) -> Result<Rendered, Box<Diagnostic>> {
    let rendered =
        Template::from_bytes(Some("port.tera".as_ref()), text.as_bytes()).and_then(|template| template.render(options));
    rendered.map_err(|mut error| error.diagnostics.remove(0).into())
}

/// Each output as `name=text`, or just its text.
#[track_caller]
fn render(text: &str, options: &Options) -> String {
    let outputs = try_render(text, options).unwrap().outputs.into_iter();
    outputs
        .map(|output| output.path.map_or(String::new(), |path| format!("{}=", path.display())) + &output.text)
        .collect::<Vec<_>>()
        .join(" ")
}

fn flavor(name: &str) -> Options {
    let mut options = Options::default();
    options.flavor = Some(name.into());
    options
}

fn theme(theme: Loaded) -> Options {
    let mut options = Options::default();
    options.theme = Some(theme);
    options
}

fn bundled(id: &str) -> Options {
    theme(Library::bundled().load(id).unwrap())
}

/// The sum is FNV-1a of what `whiskers sweep.tera` prints.
#[test]
fn every_filter_on_every_palette_colour_gives_whiskers_bytes() {
    let output = render(include_str!("sweep.tera"), &Options::default());
    let sum = output
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325u64, |sum, byte| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    assert_eq!((output.len(), sum), (4_881_942, 0x8980_4dcb_e3de_a86b));
}

#[test]
fn a_matrix_with_overrides_and_skips() {
    let text = "---\nwhiskers:\n  matrix: [flavor, accent, {size: [s, l]}]\n  filename: 'out/{{flavor.identifier}}-{{accent}}-{{size}}'\n  skip_if: '{{ flavor.dark or size == \"l\" }}'\n  hex_prefix: '0x'\n  capitalize_hex: true\nown: {a: 1, b: 2}\n---\n{{ flavor.colors[accent].hex }},{{ own.a }}{{ own.b }}";
    assert_eq!(try_render(text, &Options::default()).unwrap().outputs.len(), 14);
    let mut options = Options::default();
    options.overrides = serde_json::from_value(json!({ "accent": ["red", "blue"], "own": { "b": 3 } })).unwrap();
    options.color_overrides =
        serde_json::from_value(json!({ "all": { "blue": "111111" }, "latte": { "blue": "#0000aa" } })).unwrap();
    assert_eq!(render(text, &options), "out/latte-red-s=0xD20F39,13 out/latte-blue-s=0x0000AA,13");
}

#[test]
fn frontmatter_in_other_encodings_and_line_endings() {
    let text = "\u{feff}\r\n---\r\nword: é\r\n---\r\n{{ word }} {{ if(cond=flavor.light, t=base, f=red) | hex }}\r\n";
    for bytes in [text.as_bytes().to_vec(), text.encode_utf16().flat_map(u16::to_be_bytes).collect()] {
        let outputs = Template::from_bytes(None, &bytes).unwrap().render(&flavor("latte")).unwrap().outputs;
        assert_eq!(outputs[0].text, "é eff1f5\r\n");
    }
}

#[test]
fn an_error_has_its_line_and_cause() {
    for (body, line, says) in [
        ("a\n{{ base.hex }\n", 5, "expected"),
        ("{# {{ a }} #}{% raw %}{{ b }}{% endraw %}\n{{ \"}}\" }}\n{{ bsae.hex }}", 6, "`bsae.hex` is not defined"),
        (
            "{% for n in [1, 200] %}\n\n{{ red | add(lightness=n) | hex }}\n{% endfor %}",
            6,
            "from 0 to 100, but it is 200",
        ),
        ("{% if false %}\n{{ 1 }}\n{% elif nope > 1 %}\n{% endif %}", 6, "`nope`"),
        ("{{ red.hex | mix(color=red) }}", 4, "is not a colour"),
        ("{% macro m() %}\n{{ nope }}\n{% endmacro %}\n{{ self::m() }}", 5, "`nope`"),
        ("{% macro m() %}{{ self::m() }}{% endmacro %}{{ self::m() }}", 4, "without end"),
        ("{% include \"port.tera\" %}", 4, "without end"),
        ("\n{{ read_file(path=\"gone\") }}", 5, "no such file"),
        ("\n{{ get_random(start=1, end=0) }}", 5, "range"),
    ] {
        let error = try_render(&format!("---\na: 1\n---\n{body}"), &flavor("mocha")).unwrap_err();
        assert!(error.line == line && error.message.contains(says), "{body}: {error:?}");
    }
    for (section, line, says) in [
        ("a: 1\n  version: '^3'", 4, "needs Whiskers ^3"),
        ("matrix: [flavor]", 3, "`filename`"),
        ("a: b: c", 3, "frontmatter"),
        ("filename: ../out", 3, "leave"),
    ] {
        let error = try_render(&format!("---\nwhiskers:\n  {section}\n---\n"), &Options::default()).unwrap_err();
        assert!(error.line == line && error.message.contains(says), "{section}: {error:?}");
    }
    assert!(try_render("{{ base.hex }}", &Options::default()).unwrap_err().message.contains("--flavor"));
}

#[test]
fn a_theme_is_the_only_flavour_and_brings_its_tokens() {
    let text = "{% for id, own in flavors %}{{ id }} {{ own.name }} {% endfor %}{{ base.hex }} {{ text.hex }} {{ peach.hex }} {{ mauve.hex }} {{ tokens.syntax_string | css_rgb }}";
    assert_eq!(render(text, &bundled("dracula")), "dracula Dracula 282a36 f8f8f2 ffb86c bd93f9 rgb(241, 250, 140)");
    let matrix = "---\nwhiskers:\n  matrix: [{flavor: [latte, mocha]}]\n  filename: '{{ flavor.identifier }}.conf'\n---\n{{ base.hex }}";
    let mut options = bundled("nord");
    options.mode = Some(Mode::Light);
    assert_eq!(render(matrix, &options), "nord.conf=eceff4");
}

#[test]
fn a_template_that_names_flavours_takes_the_theme_for_the_one_of_its_mode() {
    let text = "---\nown: {latte: L, mocha: M}\n---\n{% if flavor.identifier == 'latte' %}day{% elif flavor.name != \"Mocha\" %}?{% else %}night{% endif %} {{ own[flavor.identifier] }} {{ flavors.mocha.colors.base.hex }} {{ flavors['latte'].colors.base.hex }} {{ 'latte' }}";
    assert_eq!(render(text, &bundled("nord")), "night M 2e3440 eceff4 latte");
    assert_eq!(render(text, &bundled("github-light")), "day L ffffff ffffff latte");
    assert!(try_render(text, &bundled("github-light")).unwrap().warnings.iter().any(|warning| warning.line == 4));
}

#[test]
fn catppuccin_as_a_theme_is_catppuccin() {
    let text = "{% for _, color in flavor.colors %}{{ color.hex }}{% endfor %}";
    for name in redye_templates::FLAVORS {
        assert_eq!(render(text, &bundled(&format!("catppuccin-{name}"))), render(text, &flavor(name)));
    }
}

#[test]
fn a_name_stays_inside_its_line_and_its_quotes() {
    let file = json!({ "name": "a\"b'\\\n[x] = `$(c)` */ --> é\u{2028}{{ d }}", "base": "dark" }).to_string();
    let options = theme(Library::bundled().load_bytes("../x\"y.json", file.as_bytes()).remove(0));
    assert_eq!(render("{{ flavor.name }}|{{ flavor.identifier }}", &options), "a b x c é d|x-y");
}

const HUES: [&str; 8] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// Templates for six programs that have, as the ports do, one role for a colour and for its bright twin.
fn terminal_templates() -> Vec<(&'static str, String)> {
    let roles = ["surface1", "red", "green", "yellow", "blue", "pink", "teal", "subtext1"];
    let lines = |line: &dyn Fn(usize, &str, String) -> String| -> String {
        (0..16).map(|n| line(n, HUES[n % 8], format!("{{{{ {}.hex }}}}", roles[n % 8])) + "\n").collect()
    };
    let alacritty = lines(&|n, hue, hex| match n {
        0 => format!("[colors.normal]\n{hue} = '#{hex}'"),
        8 => format!("[colors.bright]\n# Bold text\n\n{hue} = '0x{hex}'"),
        _ => format!("{hue} = '#{hex}'"),
    });
    let foot = lines(&|n, _, hex| format!("{}{}={hex}", ["regular", "bright"][n / 8], n % 8));
    let json = |prefixes: [&str; 2]| {
        lines(&|n, hue, hex| format!("\"{}{}{}\": \"#{hex}\",", prefixes[n / 8], hue[..1].to_uppercase(), &hue[1..]))
    };
    let vscode = json(["terminal.ansi", "terminal.ansiBright"]);
    vec![
        ("a.toml", alacritty + "[colors.dim]\nred = '#{{ base.hex }}'\n"),
        ("a.conf", lines(&|n, _, hex| format!("color{n} #{hex}"))),
        ("a", lines(&|n, _, hex| format!("palette = {n}=#{hex}"))),
        ("a.ini", format!("[colors]\n{foot}")),
        ("a.Xresources", lines(&|n, _, hex| format!("*.color{n}: #{hex}"))),
        ("a.json", format!("{{\"colors\": {{\n{vscode}\"editor.background\": \"#{{{{ base.hex }}}}\"}}}}")),
    ]
}

#[test]
fn a_terminals_template_gets_all_16_colours_of_a_theme() {
    for id in ["dracula", "nord", "github-light"] {
        let original = Library::bundled().load(id).unwrap().resolve(None, None);
        for (file, template) in terminal_templates() {
            let text = render(&template, &bundled(id));
            let copy = Library::bundled().load_bytes(file, text.as_bytes()).remove(0).resolve(None, None);
            for token in (0..16).map(|n| format!("--ansi-{n}")) {
                assert_eq!(copy.vars[&token], original.vars[&token], "{token} of {id} in\n{text}");
            }
        }
    }
}

#[test]
fn only_a_whole_terminal_palette_of_another_theme_is_filled_in() {
    for (_, template) in terminal_templates() {
        for name in redye_templates::FLAVORS {
            assert_eq!(render(&template, &bundled(&format!("catppuccin-{name}"))), render(&template, &flavor(name)));
        }
    }
    let dracula = bundled("dracula");
    assert!(render(&terminal_templates()[0].1, &dracula).ends_with("[colors.dim]\nred = '#282a36'\n"));
    assert_eq!(render("color9 #{{ base.hex }}", &dracula), "color9 #282a36");
    let own_choice = "{% for n in range(end=16) %}color{{ n }} #{{ tokens.bg_primary.hex }}\n{% endfor %}";
    assert_eq!(render(own_choice, &dracula).matches("#282a36").count(), 16);
}

#[test]
fn a_theme_can_take_the_name_of_the_flavour_that_a_port_loads() {
    let matrix = "---\nwhiskers:\n  matrix: [flavor]\n  filename: '{{ flavor.identifier }}.lua'\n---\n{{ base.hex }}";
    let mut options = bundled("nord");
    options.as_flavor = true;
    assert_eq!(render(matrix, &options), "mocha.lua=2e3440");
    options.mode = Some(Mode::Light);
    assert_eq!(
        render("{% for id, own in flavors %}{{ id }} {{ own.colors.base.hex }}{% endfor %}", &options),
        "latte eceff4"
    );
}
