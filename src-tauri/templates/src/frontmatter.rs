//! The `whiskers` section of a template's frontmatter.

use serde::Deserialize;
use tera::{Map, Value};

use crate::{FLAVORS, WHISKERS_VERSION, color::DEFAULT_HEX_FORMAT, flavor};

const MOST_OUTPUTS: usize = 10_000;

/// The key that is at fault, and what is wrong with it.
pub(crate) type Fault = (&'static str, String);

#[derive(Debug, Default, Deserialize)]
pub(crate) struct Settings {
    version: Option<String>,
    matrix: Option<Vec<Value>>,
    pub filename: Option<String>,
    hex_format: Option<String>,
    hex_prefix: Option<String>,
    #[serde(default)]
    capitalize_hex: bool,
    pub skip_if: Option<String>,
}

/// Each variable with the values that it takes.
type Axes = Vec<(String, Vec<String>)>;

impl Settings {
    pub fn read(variables: &Map<String, Value>) -> Result<Settings, Fault> {
        let read = |section| {
            Settings::deserialize(section)
                .map_err(|error| ("whiskers", format!("the `whiskers` section is invalid: {error}")))
        };
        variables.get("whiskers").map_or_else(|| Ok(Settings::default()), read)
    }

    /// Gives a warning where the template could say it better.
    pub fn check_version(&self) -> Result<Option<Fault>, Fault> {
        let Some(written) = &self.version else {
            return Ok(Some((
                "whiskers",
                format!("the template names no version; add `version: \"^{WHISKERS_VERSION}\"` under `whiskers:`"),
            )));
        };
        let wanted: semver::VersionReq =
            written.parse().map_err(|error| ("version", format!("`version` is no version range: {error}")))?;
        if !wanted.matches(&WHISKERS_VERSION) {
            return Err((
                "version",
                format!("the template needs Whiskers {wanted}, and Redye renders as {WHISKERS_VERSION}"),
            ));
        }
        Ok(None)
    }

    pub fn deprecation(&self) -> Option<Fault> {
        let key = [("hex_prefix", self.hex_prefix.is_some()), ("capitalize_hex", self.capitalize_hex)]
            .into_iter()
            .find(|(_, is_used)| *is_used)?
            .0;
        self.hex_format.is_none().then(|| (key, format!("`{key}` is deprecated; use `hex_format`")))
    }

    pub fn has_matrix(&self) -> bool {
        self.matrix.is_some()
    }

    pub fn hex_format(&self) -> String {
        let digits = if self.capitalize_hex { DEFAULT_HEX_FORMAT.to_uppercase() } else { DEFAULT_HEX_FORMAT.into() };
        self.hex_format.clone().unwrap_or_else(|| format!("{}{digits}", self.hex_prefix.as_deref().unwrap_or_default()))
    }

    /// Nothing, for a template with one output. An override takes the place of a variable's values.
    pub fn axes(&self, only_flavor: Option<&str>, overrides: &Map<String, Value>) -> Result<Option<Axes>, Fault> {
        let Some(matrix) = &self.matrix else { return Ok(None) };
        if self.filename.is_none() {
            return Err(("matrix", "a template with a `matrix` needs a `filename`".into()));
        }
        let mut axes = Axes::new();
        for item in matrix {
            let (name, mut values) = axis(item, only_flavor)?;
            match overrides.get(&name) {
                Some(Value::String(only)) => values = vec![only.clone()],
                Some(list @ Value::Array(_)) => {
                    values =
                        strings(list).ok_or(("matrix", format!("the override of `{name}` is not a list of strings")))?
                }
                _ => {}
            }
            axes.retain(|(earlier, _)| *earlier != name);
            axes.push((name, values));
        }
        if axes.iter().fold(1usize, |count, (_, values)| count.saturating_mul(values.len().max(1))) > MOST_OUTPUTS {
            return Err(("matrix", format!("the matrix is past the limit of {},000 outputs", MOST_OUTPUTS / 1000)));
        }
        Ok(Some(axes))
    }
}

fn strings(list: &Value) -> Option<Vec<String>> {
    Vec::deserialize(list).ok()
}

fn axis(item: &Value, only_flavor: Option<&str>) -> Result<(String, Vec<String>), Fault> {
    let own = item
        .as_object()
        .and_then(|object| object.iter().next())
        .and_then(|(name, values)| Some((name.clone(), strings(values)?)));
    let known = match (item.as_str(), only_flavor) {
        (Some("flavor"), Some(only)) => Some(vec![only]),
        (Some("flavor"), None) => Some(FLAVORS.to_vec()),
        (Some("accent"), _) => Some(flavor::accents().map(catppuccin::Color::identifier).collect()),
        _ => None,
    };
    let known =
        item.as_str().zip(known).map(|(name, values)| (name.into(), values.into_iter().map(String::from).collect()));
    own.or(known).ok_or_else(|| {
        (
            "matrix",
            format!("{item} cannot be in the matrix; write `flavor`, `accent`, or a name with a list of strings"),
        )
    })
}

/// Every choice of one value for each variable.
pub(crate) fn combinations(axes: &Axes) -> Vec<Vec<(&str, &str)>> {
    axes.iter().fold(vec![Vec::new()], |so_far, (name, values)| {
        let longer = so_far.iter().flat_map(|chosen| {
            values.iter().map(move |value| [chosen.as_slice(), &[(name.as_str(), value.as_str())]].concat())
        });
        longer.collect()
    })
}

/// Objects are merged key by key; anything else is replaced.
pub(crate) fn merge(into: &mut Map<String, Value>, overrides: &Map<String, Value>) {
    for (key, value) in overrides {
        match (into.get_mut(key), value) {
            (Some(Value::Object(own)), Value::Object(more)) => merge(own, more),
            _ => drop(into.insert(key.clone(), value.clone())),
        }
    }
}
