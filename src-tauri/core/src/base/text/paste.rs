//! What surrounds a file's real content, or stands in for it: chat fences, HTML entities, a failed download.

use super::{Source, floor_char_boundary};
use crate::base::diagnostic::{Code, Problem, Report, quote};

const ENTITIES: [(&str, &str); 7] = [
    ("&quot;", "\""),
    ("&#34;", "\""),
    ("&#39;", "'"),
    ("&#x27;", "'"),
    ("&nbsp;", " "),
    ("&gt;", ">"),
    ("&amp;", "&"),
];

/// Leaves the content alone in `source`, or says what the file holds instead.
pub(crate) fn unwrap(source: &mut Source, report: &mut Report) -> Result<(), Problem> {
    refuse_stand_ins(&source.text)?;
    if let Some((text, fence)) = inside_fence(&source.text) {
        let warning = Problem::warning(Code::Repaired, "only what is inside the code fence was read");
        report.push(warning.at(fence..fence + 3).help("remove the fence and the text around it"));
        source.repair(text, report);
    }
    // One entity may be someone's text; escaped quotes with no real ones, or escaped indentation, are a web page's.
    let escaped_quote =
        if source.text.contains('"') { None } else { source.text.find("&quot;").or(source.text.find("&#34;")) };
    let escaped_indent = source.text.find("\n&nbsp;").map(|newline| newline + 1);
    if let Some(at) = escaped_quote.or(escaped_indent) {
        let warning = Problem::warning(Code::Repaired, "HTML entities were read as the characters that they stand for");
        report.push(warning.at(at..at + 5).help("copy the text from the page as it is shown, not from its source"));
        let mut unescaped = source.text.clone();
        for (entity, plain) in ENTITIES {
            unescaped = unescaped.replace(entity, plain);
        }
        source.repair(unescaped, report);
    }
    Ok(())
}

fn refuse_stand_ins(text: &str) -> Result<(), Problem> {
    let trimmed = text.trim();
    let head = trimmed[..floor_char_boundary(trimmed, 400)].to_lowercase();
    let download = |what: String| {
        let problem = Problem::error(Code::FailedDownload, format!("this is {what}: the download went wrong"));
        Err(problem.help("download the file again, from its raw address (\"Raw\" on GitHub)"))
    };
    let is_html = ["<!doctype html", "<html", "<head", "<body"].iter().any(|tag| head.contains(tag));
    if head.starts_with('<') && is_html || head.starts_with("{\"payload\":") {
        download("a web page, not the file that it shows".into())
    } else if is_server_error(&head, trimmed.len()) {
        download(format!("a server's error message, {}", quote(trimmed)))
    } else if head.starts_with("version https://git-lfs") {
        download("a Git LFS pointer, not the file that it points to".into())
    } else if (head.starts_with("https://") || head.starts_with("http://")) && !trimmed.contains(char::is_whitespace) {
        download("an address, not the file that is there".into())
    } else if head.starts_with("{\\rtf") {
        Err(Problem::error(Code::Encoding, "this is rich text (RTF), not plain text")
            .help("save it as plain text; in TextEdit, Format > Make Plain Text"))
    } else if let Some(at) =
        text.starts_with("<<<<<<< ").then_some(0).or(text.find("\n<<<<<<< ").map(|newline| newline + 1))
    {
        Err(Problem::error(Code::Syntax, "the file has a merge conflict")
            .at(at..at + 7)
            .help("keep one side, and remove the marker lines"))
    } else {
        Ok(())
    }
}

fn is_server_error(head: &str, length: usize) -> bool {
    const REASONS: [&str; 10] = [
        "not found",
        "forbidden",
        "unauthorized",
        "access denied",
        "accessdenied",
        "rate limit",
        "too many requests",
        "bad gateway",
        "server error",
        "service unavailable",
    ];
    let status =
        head.strip_prefix("error").or(head.strip_prefix("http/1.1")).unwrap_or(head).trim_start_matches([':', ' ']);
    let has_status = matches!(status.as_bytes(), [b'4' | b'5', b'0'..=b'9', b'0'..=b'9', rest @ ..] if matches!(rest.first(), None | Some(b':' | b' ')));
    let compact: String = head.split_whitespace().collect();
    let is_error_object =
        ["{\"message\":", "{\"error\":", "{\"detail\":"].iter().any(|start| compact.starts_with(start));
    let is_bare_reason =
        !head.contains([':', '{', '#', '=', '*']) && REASONS.iter().any(|reason| head.contains(reason));
    length < 1000 && (has_status || is_error_object || is_bare_reason || compact.contains("<error><code>"))
}

/// The text with everything outside the code block blanked, and where the block opens. Of several, the longest.
fn inside_fence(text: &str) -> Option<(String, usize)> {
    if !text.contains("```") && !text.contains("~~~") {
        return None;
    }
    let is_fence = |line: &str| {
        let info = line.trim().strip_prefix("```").or(line.trim().strip_prefix("~~~"));
        info.is_some_and(|info| !info.trim_start_matches(['`', '~']).contains('`'))
    };
    let lines = super::lines(text).filter(|(_, line)| is_fence(line));
    let fences: Vec<(usize, usize)> = lines.map(|(start, line)| (start, start + line.len())).collect();
    let blocks = fences.chunks(2).map(|pair| (pair[0].0, pair[0].1..pair.get(1).map_or(text.len(), |close| close.0)));
    let (mut fence, mut content) = blocks.max_by_key(|(_, content)| content.len())?;
    if fences.len() == 1 && content.len() < fence {
        // Only the closing fence came along.
        (fence, content) = (fences[0].0, 0..fences[0].0);
    }
    let blank = |part: &str| "\n".repeat(part.matches('\n').count());
    Some((blank(&text[..content.start]) + &text[content.clone()] + &blank(&text[content.end..]), fence))
}
