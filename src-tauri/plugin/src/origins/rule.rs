//! A kind of origin, which Rust can test a URL for and a page can test itself for.

use serde_json::json;
use tauri::Url;

/// What a webview can load without a custom protocol, and Tauri's protocol for the user's files.
const FOREIGN_SCHEMES: &[&str] = &[
    "about",
    "applewebdata",
    "asset",
    "blob",
    "data",
    "file",
    "ftp",
    "http",
    "https",
    "javascript",
    "resource",
    "webkit",
    "webkit-pdfjs-viewer",
];

/// A page can replace `String.prototype.endsWith`, but not how a string is indexed.
const ENDS_WITH: &str = "((text, end) => {
  const start = text.length - end.length;
  if (start < 0) return false;
  for (let at = 0; at < end.length; at++) if (text[start + at] !== end[at]) return false;
  return true;
})";

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Rule {
    /// Any scheme that the webview can load only because the app has registered it.
    CustomScheme,
    Address {
        scheme: String,
        host: Host,
        port: Port,
    },
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Host {
    Exactly(String),
    EndingIn(String),
}

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Port {
    /// `None` is the scheme's usual port.
    Exactly(Option<u16>),
    Any,
}

impl Rule {
    /// The origin of this URL, if it has one.
    pub fn origin_of(url: &Url) -> Option<Rule> {
        let host = Host::Exactly(url.host_str()?.into());
        Some(Rule::Address { scheme: url.scheme().into(), host, port: Port::Exactly(url.port()) })
    }

    /// The origins that a capability's URL pattern names, if its only wildcards start the host or are the port.
    pub fn from_pattern(pattern: &str) -> Option<Rule> {
        let (scheme, rest) = pattern.split_once("://")?;
        let address = rest.split('/').next()?;
        let (host, port) = address.split_once(':').unwrap_or((address, ""));
        let name = host.strip_prefix('*').unwrap_or(host);
        let is_plain = name.chars().all(|letter| letter.is_ascii_alphanumeric() || matches!(letter, '.' | '-'));
        let usual_port = match scheme {
            "http" => "80",
            "https" => "443",
            _ => return None,
        };
        if host.is_empty() || !is_plain {
            return None;
        }
        let name = name.to_ascii_lowercase();
        let host = if host.starts_with('*') { Host::EndingIn(name) } else { Host::Exactly(name) };
        let port = if port == "*" {
            Port::Any
        } else if port.is_empty() || port == usual_port {
            Port::Exactly(None)
        } else {
            Port::Exactly(Some(port.parse().ok()?))
        };
        Some(Rule::Address { scheme: scheme.into(), host, port })
    }

    pub fn matches(&self, url: &Url) -> bool {
        let Rule::Address { scheme, host, port } = self else {
            return !FOREIGN_SCHEMES.contains(&url.scheme());
        };
        let name = url.host_str().unwrap_or_default();
        let is_host = match host {
            Host::Exactly(expected) => name == expected,
            Host::EndingIn(end) => name.ends_with(end),
        };
        let is_port = match port {
            Port::Exactly(expected) => url.port() == *expected,
            Port::Any => true,
        };
        url.scheme() == scheme && is_host && is_port
    }

    /// The same test as a JavaScript expression. It reads only `location`, which no page can forge.
    pub fn condition(&self) -> String {
        let Rule::Address { scheme, host, port } = self else {
            let tests: Vec<_> =
                FOREIGN_SCHEMES.iter().map(|scheme| format!("location.protocol !== \"{scheme}:\"")).collect();
            return tests.join(" && ");
        };
        let mut tests = vec![format!("location.protocol === {}", json!(format!("{scheme}:")))];
        tests.push(match host {
            Host::Exactly(name) => format!("location.hostname === {}", json!(name)),
            Host::EndingIn(end) => format!("{ENDS_WITH}(location.hostname, {})", json!(end)),
        });
        if let Port::Exactly(port) = port {
            let port = port.map(|port| port.to_string()).unwrap_or_default();
            tests.push(format!("location.port === \"{port}\""));
        }
        tests.join(" && ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[allow(deprecated)]
    fn a_pattern_names_the_origins_that_it_names_for_tauri() {
        let patterns = [
            "https://example.com",
            "https://Example.com:443/*",
            "https://*.example.com",
            "http://localhost:*",
            "http://localhost:1420/",
            "https://*",
        ];
        let urls = [
            "https://example.com/",
            "http://example.com/",
            "https://example.com:8443/",
            "https://app.example.com/",
            "https://notexample.com/",
            "https://example.com.test/",
            "http://localhost/",
            "http://localhost:1420/",
            "http://localhost:14200/",
        ];
        for pattern in patterns {
            let rule = Rule::from_pattern(pattern).unwrap();
            let reference: tauri::utils::acl::RemoteUrlPattern = pattern.parse().unwrap();
            for url in urls.map(|url| Url::parse(url).unwrap()) {
                assert_eq!(rule.matches(&url), reference.test(&url), "{pattern} and {url}");
            }
        }
    }

    #[test]
    fn other_patterns_are_left_to_tauri() {
        for pattern in ["*", "*://example.com", "https://a.*.com", "https://{www.}?example.com", "https://:name.com"] {
            assert_eq!(Rule::from_pattern(pattern), None, "{pattern}");
        }
    }
}
