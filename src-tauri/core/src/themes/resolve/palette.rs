//! Any theme as Catppuccin's 26 roles.

use super::{Origin, Resolved};
use crate::{
    Color, Mode, Oklch,
    model::tokens::{ACCENT, TEXT},
};

/// A theme can state a role as a variable with this before its name.
pub(crate) const ROLE_PREFIX: &str = "--palette-";

/// How far each neutral is from the background toward the text in Mocha and in Latte.
const RAMP: [(&str, f32, f32); 8] = [
    ("subtext1", 0.90, 0.89),
    ("subtext0", 0.80, 0.79),
    ("overlay2", 0.70, 0.68),
    ("overlay1", 0.59, 0.58),
    ("overlay0", 0.48, 0.48),
    ("surface2", 0.37, 0.38),
    ("surface1", 0.25, 0.29),
    ("surface0", 0.13, 0.19),
];

impl Resolved {
    /// The theme's colour for each of Catppuccin's roles, in the palette's order: 14 accents, then text down to crust.
    pub fn palette(&self) -> Vec<(&'static str, Color)> {
        let (base, text) = (self.background(), self.flat(TEXT));
        let Oklch { l, c, h } = base.oklch();
        let ramp =
            RAMP.map(|(role, dark, light)| (role, base.mix(text, if self.mode == Mode::Dark { dark } else { light })));
        let below =
            [("mantle", 0.027), ("crust", 0.057)].map(|(role, step)| (role, Color::from(Oklch { l: l - step, c, h })));
        let roles =
            self.accents(text).into_iter().chain([("text", text)]).chain(ramp).chain([("base", base)]).chain(below);

        let stated = |role: &str| self.color(&format!("{ROLE_PREFIX}{role}")).map(|color| color.over(base));
        // Roles that were inherited were made for the base's background and text.
        let still_fit = stated("base").is_none_or(|own| own == base) && stated("text").is_none_or(|own| own == text);
        let counts =
            |role: &str| still_fit || self.origins.get(&format!("{ROLE_PREFIX}{role}")) == Some(&Origin::Stated);
        roles.map(|(role, color)| (role, stated(role).filter(|_| counts(role)).unwrap_or(color))).collect()
    }

    fn flat(&self, token: &str) -> Color {
        self.color(token).unwrap_or(Color::BLACK).over(self.background())
    }

    /// Six are the terminal colours, as Catppuccin assigns them, so that a terminal's port gives the theme's own.
    fn accents(&self, text: Color) -> [(&'static str, Color); 14] {
        let [red, green, yellow, blue, pink, teal] = [1, 2, 3, 4, 5, 6].map(|n| self.terminal_color(n));
        let peach = self.own_color(35.0..75.0, &[red, yellow]).unwrap_or(red.mix(yellow, 0.55));
        let mauve = self.own_color(285.0..325.0, &[]).unwrap_or(blue.mix(pink, 0.6));
        [
            ("rosewater", red.mix(peach, 0.5).mix(text, 0.6)),
            ("flamingo", red.mix(peach, 0.25).mix(text, 0.42)),
            ("pink", pink),
            ("mauve", mauve),
            ("red", red),
            ("maroon", red.mix(text, 0.2)),
            ("peach", peach),
            ("yellow", yellow),
            ("green", green),
            ("teal", teal),
            ("sky", teal.mix(blue, 0.25)),
            ("sapphire", teal.mix(blue, 0.6)),
            ("blue", blue),
            ("lavender", blue.mix(mauve, 0.4).mix(text, 0.25)),
        ]
    }

    /// Where the theme has no such colour of its own, its accent takes the place if it is of that hue.
    fn terminal_color(&self, number: u8) -> Color {
        let token = format!("--ansi-{number}");
        let (color, accent) = (self.flat(&token), self.flat(ACCENT));
        let apart = (color.oklch().h - accent.oklch().h + 540.0) % 360.0 - 180.0;
        let is_alike = apart.abs() < 25.0 && accent.oklch().c > 0.05 && accent.contrast_on(self.background()) >= 3.0;
        if is_alike && self.origins.get(&token) == Some(&Origin::Derived) { accent } else { color }
    }

    /// A colour that the theme's files give, in this range of hues and not `taken`.
    fn own_color(&self, hues: std::ops::Range<f32>, taken: &[Color]) -> Option<Color> {
        let tokens = [
            ACCENT,
            "--syntax-keyword",
            "--syntax-number",
            "--warning",
            "--syntax-function",
            "--syntax-type",
            "--ansi-5",
            "--ansi-13",
            "--ansi-9",
            "--ansi-4",
        ];
        let given = tokens
            .into_iter()
            .filter(|token| self.origins.get(*token) != Some(&Origin::Derived))
            .map(|token| self.flat(token));
        given
            .filter(|color| !taken.contains(color))
            .find(|color| color.oklch().c > 0.05 && hues.contains(&color.oklch().h))
    }
}
