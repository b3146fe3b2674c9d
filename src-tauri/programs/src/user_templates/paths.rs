//! Where a user's template and its output may be.

use std::path::{Path, PathBuf};

use redye_core::{Code, ConfigDir, Error, Places, TemplateSetting, printable, real_path};

pub(super) struct Paths {
    pub template: PathBuf,
    pub output: PathBuf,
}

impl Paths {
    pub fn checked(
        places: &Places,
        dir: &ConfigDir,
        setting: &TemplateSetting,
        earlier: &[TemplateSetting],
    ) -> Result<Paths, Error> {
        let expand = |written: &str| places.expand(written, dir.path());
        let template = expand(&setting.template);
        let output = expand(&setting.output);

        // Whoever writes the template decides all of the output, which may well be a script.
        if is_within(&template, &dir.themes()) || is_within(&template, &dir.custom_css()) {
            let message = format!("the template {} is where an app's pages can change it", template.display());
            return Err(Error::new(Code::InvalidValue, message).help("move it to a folder such as `templates`"));
        }

        let mut taken = vec![
            (dir.settings(), "is config.json".to_owned()),
            (dir.themes(), "is in the themes folder, and so would set off the next update".to_owned()),
            (dir.path().join(".state"), "is among Redye's own files".to_owned()),
            (template.clone(), "is the template itself".to_owned()),
        ];
        for other in earlier {
            taken.push((expand(&other.output), format!("is also that of the template `{}`", printable(&other.name))));
        }
        if let Some((_, why)) = taken.iter().find(|(place, _)| is_within(&output, place)) {
            let message = format!("the output {} {why}", output.display());
            return Err(Error::new(Code::InvalidValue, message).help("give `output` another path in config.json"));
        }
        Ok(Paths { template, output })
    }
}

/// Whether `path` is `place` or below it, also if a link leads it there or out of there again.
fn is_within(path: &Path, place: &Path) -> bool {
    let place = spelt_as_on_disk(place);
    path.ancestors().any(|part| spelt_as_on_disk(part).starts_with(&place))
}

/// The real path. On a disk that ignores case, the part that exists gets its true spelling.
fn spelt_as_on_disk(path: &Path) -> PathBuf {
    let real = real_path(path);
    for part in real.ancestors() {
        if let (Ok(existing), Ok(rest)) = (part.canonicalize(), real.strip_prefix(part)) {
            return existing.join(rest);
        }
    }
    real
}
