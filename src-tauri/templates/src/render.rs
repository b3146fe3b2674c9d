//! From a template to its outputs. Nothing is written here.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
    thread,
};

use catppuccin::{FlavorName, PALETTE};
use redye_core::{Code, Color, Diagnostic, Error, Loaded, Mode, Severity};
use tera::{Context, Map, Tera, Value};

use crate::{
    ColorOverrides, Output, Template, color::HexFormat, engine, failure, flavor, frontmatter, functions::Files, guard,
    inputs::Inputs, stand_in::StandIn, tags, terminal_slots,
};

/// What to render with. The default is Catppuccin's four flavours.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// Only this one of [`FLAVORS`](crate::FLAVORS).
    pub flavor: Option<String>,
    /// A theme to render as the only flavour.
    pub theme: Option<Loaded>,
    /// The mode of a theme that has both.
    pub mode: Option<Mode>,
    /// An accent to use instead of the theme's.
    pub accent: Option<Color>,
    /// Gives the theme the identifier `mocha` or `latte`, for a port that loads only Catppuccin's flavours.
    pub as_flavor: bool,
    /// Colours to use instead of the palette's.
    pub color_overrides: ColorOverrides,
    /// Values to use instead of the frontmatter's.
    pub overrides: Map<String, Value>,
    /// Files that no output may replace, besides the template, the files that it reads and those of the theme.
    pub inputs: Vec<PathBuf>,
}

/// What a template gave.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Rendered {
    /// Those that `skip_if` left.
    pub outputs: Vec<Output>,
    /// Whether the template has a `matrix`.
    pub is_matrix: bool,
    /// What the template could do better.
    pub warnings: Vec<Diagnostic>,
}

struct Renderer<'a> {
    template: &'a Template,
    tera: Tera,
    name: String,
    body: String,
    variables: Context,
    flavors: Value,
    /// Where the output goes, whatever the frontmatter says.
    destination: Option<&'a Path>,
}

const FILENAME: &str = "filename";
const SKIP_IF: &str = "skip_if";

impl Template {
    /// Renders every output. If one fails, there are none.
    pub fn render(&self, options: &Options) -> Result<Rendered, Error> {
        in_threads([()], |()| self.render_here(options, None))?.remove(0)
    }

    /// Renders the text for a file that the caller has chosen, and ignores the frontmatter's `filename`. Nothing, if
    /// `skip_if` leaves no output. It fails if there are several, or if the text is made from that file.
    pub fn render_for_file(&self, options: &Options, file: &Path) -> Result<Option<String>, Error> {
        let mut outputs = in_threads([()], |()| self.render_here(options, Some(file)))?.remove(0)?.outputs;
        if outputs.len() > 1 {
            let cause = format!(
                "the matrix gives {} outputs for one file; give each variable one value, as in `- accent: [blue]`",
                outputs.len()
            );
            return Err(self.fault(("matrix", cause)));
        }
        Ok(outputs.pop().map(|output| output.text))
    }

    fn render_here(&self, options: &Options, destination: Option<&Path>) -> Result<Rendered, Error> {
        let mut stand_in = options.theme.as_ref().map(|theme| StandIn::new(theme, options.mode, options.accent));
        if options.as_flavor
            && let Some(theme) = &mut stand_in
        {
            theme.take_flavors_identifier();
        }
        let only_flavor = stand_in.as_ref().map(|theme| theme.identifier.as_str()).or(options.flavor.as_deref());
        let warnings = self.warnings(stand_in.as_ref())?;
        let mut axes = self.settings.axes(only_flavor, &options.overrides).map_err(|fault| self.fault(fault))?;
        for (_, values) in axes.iter_mut().flatten().filter(|(name, _)| name == "flavor" && stand_in.is_some()) {
            *values = only_flavor.into_iter().map(String::from).collect();
        }
        let files = Files { folder: self.folder(), inputs: self.known_inputs(options) };
        let mut renderer = Renderer::new(self, options, stand_in.as_ref(), &files, destination)?;
        if let Some(flavor) = only_flavor {
            let mut variables = std::mem::take(&mut renderer.variables);
            renderer.choose_flavor(flavor, &mut variables)?;
            renderer.variables = variables;
        }

        let choices = axes.as_ref().map_or_else(|| vec![Vec::new()], frontmatter::combinations);
        let share = choices.len().div_ceil(thread::available_parallelism().map_or(1, usize::from)).max(1);
        let render_some = |some: &[Vec<(&str, &str)>]| {
            some.iter()
                .filter_map(|choice| renderer.output(choice, axes.is_some()).transpose())
                .collect::<Result<Vec<_>, _>>()
        };
        let outputs = in_threads(choices.chunks(share), render_some)?.into_iter().collect::<Result<Vec<_>, _>>()?;
        let mut outputs: Vec<Output> = outputs.into_iter().flatten().collect();
        if options.color_overrides.is_empty()
            && let Some(colors) = stand_in.as_ref().and_then(|theme| theme.terminal_colors_for(self.body()))
        {
            for output in &mut outputs {
                terminal_slots::fill(&mut output.text, &colors);
            }
        }
        // Only now is it known which files the template reads.
        for path in outputs.iter().filter_map(|output| output.path.as_deref()) {
            if files.inputs.contains(path) {
                let cause = format!("the output `{}` would replace a file that it is made from", path.display());
                return Err(self.fault((FILENAME, cause)));
            }
        }
        Ok(Rendered { outputs, is_matrix: axes.is_some(), warnings })
    }

    fn known_inputs(&self, options: &Options) -> Inputs {
        let inputs = Inputs::default();
        for path in self.path.iter().chain(&options.inputs) {
            inputs.add(path);
        }
        for path in options.theme.iter().flat_map(Loaded::files) {
            inputs.add(path);
        }
        inputs
    }

    fn warnings(&self, stand_in: Option<&StandIn>) -> Result<Vec<Diagnostic>, Error> {
        // As in Whiskers, a template from standard input is of any version.
        let version = self
            .path
            .as_ref()
            .map_or(Ok(None), |_| self.settings.check_version())
            .map_err(|fault| self.fault(fault))?;
        let faults = version.into_iter().chain(self.settings.deprecation());
        let mut warnings: Vec<_> =
            faults.map(|(key, message)| self.diagnostic(Severity::Warning, self.place_of(key), &message)).collect();
        if let Some(flavor) = stand_in.and_then(|theme| theme.unmatched_flavor(self.body())) {
            let at = self.body_start + self.body().find(&format!("flavors.{flavor}")).unwrap_or(0);
            let message = format!("the theme has only the other mode, which stands in for `{flavor}` too");
            warnings.push(self.diagnostic(Severity::Warning, at..at + "flavors.".len() + flavor.len(), &message));
        }
        Ok(warnings)
    }
}

impl<'a> Renderer<'a> {
    fn new(
        template: &'a Template,
        options: &Options,
        stand_in: Option<&StandIn>,
        files: &Files,
        destination: Option<&'a Path>,
    ) -> Result<Self, Error> {
        let bad_hex = |error| template.fault(("hex_format", failure::cause(&error)));
        let hex = Arc::new(HexFormat::new(&template.settings.hex_format()).map_err(bad_hex)?);
        let mut variables = match stand_in {
            Some(theme) => theme.variables(&options.color_overrides, &hex).map_err(bad_hex)?,
            None => {
                let flavors = PALETTE
                    .iter()
                    .map(|own| Ok((own.identifier().into(), flavor::value(own, &[], &options.color_overrides, &hex)?)));
                Map::from_iter([(
                    "flavors".into(),
                    flavors.collect::<tera::Result<Map<_, _>>>().map_err(bad_hex)?.into(),
                )])
            }
        };
        let flavors = variables["flavors"].clone();
        variables.extend(template.variables.clone());
        frontmatter::merge(&mut variables, &options.overrides);
        variables.insert("flavors".into(), flavors.clone());

        let adapt = |text: &str| stand_in.map_or_else(|| text.into(), |theme| theme.adapt(text));
        let (mut tera, name, body) = (engine::new(&hex, files), template.name(), adapt(template.body()));
        guard::add_guarded(&mut tera, &name, &body).map_err(|error| {
            let (line, column) = failure::syntax_place(&error).unwrap_or((1, 1));
            let line_start: usize =
                template.body().split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
            let within: usize = template.body()[line_start..]
                .chars()
                .take_while(|c| *c != '\n')
                .take(column.saturating_sub(1))
                .map(char::len_utf8)
                .sum();
            let at = template.body_start + line_start + within;
            template.error(at..at + 1, &failure::cause(&error))
        })?;
        let settings = &template.settings;
        // The name of a single output is taken as it is.
        for (key, text) in [
            (FILENAME, settings.filename.as_ref().filter(|_| settings.has_matrix())),
            (SKIP_IF, settings.skip_if.as_ref()),
        ] {
            let added = text.map(|text| guard::add_guarded(&mut tera, &format!("whiskers.{key}"), &adapt(text)));
            added.transpose().map_err(|error| template.fault((key, failure::cause(&error))))?;
        }
        let variables = Context::from_value(variables.into())
            .map_err(|error| template.fault(("whiskers", failure::cause(&error))))?;
        Ok(Renderer { template, tera, name, body, variables, flavors, destination })
    }

    /// Sets `flavor`, and each of its colours by its own name.
    fn choose_flavor(&self, name: &str, variables: &mut Context) -> Result<(), Error> {
        let respelled = || self.flavors.get(name.parse::<FlavorName>().ok()?.identifier());
        let unknown = || self.template.fault(("matrix", format!("there is no flavour `{name}`")));
        let flavor = self.flavors.get(name).or_else(respelled).ok_or_else(unknown)?;
        variables.insert("flavor", flavor);
        flavor["colors"].as_object().into_iter().flatten().for_each(|(name, color)| variables.insert(name, color));
        Ok(())
    }

    fn output(&self, choice: &[(&str, &str)], is_matrix: bool) -> Result<Option<Output>, Error> {
        let mut variables = self.variables.clone();
        for &(name, value) in choice {
            match name {
                "flavor" => self.choose_flavor(value, &mut variables)?,
                _ => variables.insert(name, value),
            }
        }
        let setting = |key| {
            guard::without_panic(|| self.tera.render(&format!("whiskers.{key}"), &variables))
                .map_err(|error| self.template.fault((key, failure::cause(&error))))
        };
        let settings = &self.template.settings;
        if settings.skip_if.is_some() && setting(SKIP_IF)?.trim().eq_ignore_ascii_case("true") {
            return Ok(None);
        }
        let text = guard::without_panic(|| self.tera.render(&self.name, &variables))
            .map_err(|error| self.locate(&error, &variables))?;
        if let Some(destination) = self.destination {
            return Ok(Some(Output { path: Some(destination.to_owned()), text }));
        }
        let name = if is_matrix { Some(setting(FILENAME)?) } else { settings.filename.clone() };
        let path = name
            .map(|name| crate::output::checked_name(&name))
            .transpose()
            .map_err(|cause| self.template.fault((FILENAME, cause)))?;
        Ok(Some(Output { path, text }))
    }

    fn locate(&self, error: &tera::Error, variables: &Context) -> Error {
        let number = failure::failing_tag(self.tera.clone(), &self.name, &self.body, variables);
        let tag =
            number.and_then(|number| tags::find(self.template.body()).into_iter().nth(number)).unwrap_or_default();
        let start = self.template.body_start;
        let mut cause = failure::cause(error).replace("redye_flavors", "flavors");
        let is_flavors_own =
            |name: &str| name == "flavor" || PALETTE.latte.iter().any(|color| color.identifier() == name);
        if !variables.contains_key("flavor") && cause.split(['`', '.']).nth(1).is_some_and(is_flavors_own) {
            cause += "; choose a flavour with `--flavor`, or a theme with `--theme`";
        }
        self.template.error(start + tag.start..start + tag.end, &cause)
    }
}

/// Gives each item a thread with a stack that is fit for Tera.
fn in_threads<I: Send, T: Send>(
    items: impl IntoIterator<Item = I>,
    work: impl Fn(I) -> T + Sync,
) -> Result<Vec<T>, Error> {
    thread::scope(|scope| {
        let spawn = |item| thread::Builder::new().stack_size(guard::STACK).spawn_scoped(scope, || work(item));
        let threads: Vec<_> = items.into_iter().map(spawn).collect();
        let failed = |cause: String| Error::new(Code::Template, format!("the template was not rendered: {cause}"));
        let finish = |spawned: std::io::Result<thread::ScopedJoinHandle<'_, T>>| {
            spawned
                .map_err(|error| failed(error.to_string()))?
                .join()
                .map_err(|_| failed("Tera cannot parse it".into()))
        };
        threads.into_iter().map(finish).collect()
    })
}
