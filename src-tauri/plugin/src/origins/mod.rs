//! Which pages get the theme, the custom CSS and `__REDYE__`: the app's own, and remote ones that a capability names.
//!
//! Only a page can tell for certain where it is when a script reaches it, so every script carries the test along.

mod capabilities;
mod rule;

use parking_lot::Mutex;
use tauri::{Config, Runtime, Url, Webview, utils::config::FrontendDist};

use self::rule::{Host, Port, Rule};

pub(crate) struct Origins {
    from_config: Vec<Rule>,
    /// Origins that turned out to be named when a page of theirs loaded.
    admitted: Mutex<Vec<Rule>>,
    /// The remote URLs of the capabilities that stand in the config file.
    patterns: Vec<String>,
}

impl Origins {
    pub fn new(config: &Config) -> Origins {
        let patterns = capabilities::inline_patterns(config);
        let mut rules = custom_protocols(cfg!(any(windows, target_os = "android")));
        rules.extend(app_url(config, tauri::is_dev()).and_then(Rule::origin_of));
        rules.extend(patterns.iter().filter_map(|pattern| Rule::from_pattern(pattern)));
        Origins { from_config: rules, admitted: Mutex::default(), patterns }
    }

    /// Whether every webview's init script starts the runtime at this URL.
    pub fn is_in_config(&self, url: &Url) -> bool {
        self.from_config.iter().any(|rule| rule.matches(url))
    }

    /// Whether a page at this URL gets the theme, as far as is known before [`Origins::admit`] has seen it.
    pub fn includes(&self, url: &Url) -> bool {
        self.is_in_config(url) || self.admitted.lock().iter().any(|rule| rule.matches(url))
    }

    /// Whether the webview's page gets the theme. If a capability names it, its origin is included from now on.
    ///
    /// Call it on the main thread, where the URL cannot change meanwhile, and only once a page has begun to load.
    pub fn admit<R: Runtime>(&self, webview: &Webview<R>) -> bool {
        let Ok(url) = webview.url() else { return false };
        if self.includes(&url) {
            return true;
        }
        let Some(rule) = Rule::origin_of(&url) else { return false };
        let is_named = capabilities::any_matches(&self.patterns, &url) || capabilities::allow_something(webview);
        if is_named {
            self.admitted.lock().push(rule);
        }
        is_named
    }

    /// Makes a script run only in a page that gets the theme.
    pub fn guard(&self, script: &str) -> String {
        let admitted = self.admitted.lock();
        let conditions: Vec<_> =
            self.from_config.iter().chain(admitted.iter()).map(|rule| format!("({})", rule.condition())).collect();
        // Windows runs init scripts in frames too, but later changes reach only the top one.
        format!("if (window === top && ({})) {{\n{script}\n}}", conditions.join(" || "))
    }
}

/// Windows and Android serve a custom protocol as `http://NAME.localhost`.
fn custom_protocols(are_subdomains: bool) -> Vec<Rule> {
    if !are_subdomains {
        return vec![Rule::CustomScheme];
    }
    let subdomains = |scheme: &str| Rule::Address {
        scheme: scheme.into(),
        host: Host::EndingIn(".localhost".into()),
        port: Port::Exactly(None),
    };
    vec![subdomains("http"), subdomains("https")]
}

/// Where the app's own pages are, unless they are embedded.
fn app_url(config: &Config, is_dev: bool) -> Option<&Url> {
    if is_dev {
        return config.build.dev_url.as_ref();
    }
    match &config.build.frontend_dist {
        Some(FrontendDist::Url(url)) => Some(url),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn custom_protocols_are_the_apps_own_on_every_system() {
        // Each URL with whether it is the app's own where protocols are schemes, and where they are subdomains.
        let cases = [
            ("tauri://localhost/", true, false),
            ("notes://localhost/page", true, false),
            ("http://tauri.localhost/", false, true),
            ("https://notes.localhost/", false, true),
            ("http://tauri.localhost:8080/", false, false),
            ("http://tauri.localhost.example.com/", false, false),
            ("http://localhost/", false, false),
            ("file:///page.html", false, false),
            ("data:text/html,hello", false, false),
            ("about:blank", false, false),
        ];
        for (url, as_scheme, as_subdomain) in cases {
            let url = Url::parse(url).unwrap();
            assert_eq!(custom_protocols(false).iter().any(|rule| rule.matches(&url)), as_scheme, "{url}");
            assert_eq!(custom_protocols(true).iter().any(|rule| rule.matches(&url)), as_subdomain, "{url}");
        }
    }

    #[test]
    fn a_remote_page_is_admitted_only_if_a_capability_names_it() {
        let mut config = Config::default();
        let capability = r#"{ "identifier": "a", "remote": { "urls": ["https://a.*.test"] }, "permissions": [] }"#;
        config.app.security.capabilities.push(serde_json::from_str(capability).unwrap());
        let origins = Origins::new(&config);
        let app = tauri::test::mock_app();

        for (label, host, is_named) in [("named", "a.notes.test", true), ("foreign", "b.notes.test", false)] {
            let url = tauri::WebviewUrl::External(format!("https://{host}").parse().unwrap());
            let window = tauri::WebviewWindowBuilder::new(&app, label, url).build().unwrap();
            assert!(!origins.guard("").contains(host));
            assert_eq!(origins.admit(window.as_ref()), is_named, "{host}");
            assert_eq!(origins.guard("").contains(host), is_named, "{host}");
        }
    }

    #[test]
    fn the_dev_server_is_the_apps_own_only_in_development() {
        let mut config = Config::default();
        config.build.dev_url = Url::parse("http://localhost:1420").ok();
        assert_eq!(app_url(&config, true).map(Url::as_str), Some("http://localhost:1420/"));
        assert_eq!(app_url(&config, false), None);
    }
}
