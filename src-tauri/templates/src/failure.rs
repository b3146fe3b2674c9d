//! Tera's errors, with the place in the template that they come from.

use std::{
    error::Error as _,
    ops::Range,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use tera::{Context, Tera};

use crate::{filters::Arguments, guard, tags};

const MARK: &str = "redye_mark";

/// The last causes of an error, which are the ones that say something.
pub(crate) fn cause(error: &tera::Error) -> String {
    let mut causes: Vec<String> =
        std::iter::successors(error.source(), |cause| (*cause).source()).map(ToString::to_string).collect();
    let last = causes.pop().unwrap_or_else(|| error.to_string());
    if let Some((_, expected)) = last.rsplit_once("\n  = ").or(last.rsplit_once(" = ")).filter(|_| last.contains("-->"))
    {
        return format!("invalid template: {}", expected.trim());
    }
    let last =
        last.split(" while rendering").next().unwrap_or_default().replace("not found in context", "is not defined");
    match causes.pop().filter(|call| call.contains(" call '") && !call.contains("redye_")) {
        Some(call) => format!("{call}: {last}"),
        None => last,
    }
}

/// The line and the column of a syntax error, from 1.
pub(crate) fn syntax_place(error: &tera::Error) -> Option<(usize, usize)> {
    let said = error.source()?.to_string();
    let (line, column) = said.split_once("-->")?.1.split_whitespace().next()?.split_once(':')?;
    Some((line.parse().ok()?, column.parse().ok()?))
}

/// The number of the tag at which rendering fails, found by rendering again with a mark before each tag.
pub(crate) fn failing_tag(mut tera: Tera, name: &str, text: &str, context: &Context) -> Option<usize> {
    let (mut marked, mut copied) = (String::new(), 0);
    for (number, Range { start, end }) in tags::find(text).into_iter().enumerate() {
        let (tag, mark) = (&text[start..end], format!("{MARK}(tag={number})"));
        marked += &text[copied..start];
        marked += &match tags::keyword(tag) {
            // What stands before it belongs to the branch that was not taken.
            Some("elif") => tag.replacen("elif", &format!("elif {mark} or"), 1),
            Some("import" | "extends" | "macro") => tag.into(),
            _ => format!("{{{{ {mark} }}}}{tag}"),
        };
        copied = end;
    }
    let last = Arc::new(AtomicUsize::new(0));
    let seen = last.clone();
    tera.register_function(MARK, move |arguments: &Arguments| {
        seen.store(crate::filters::required(arguments, "tag", "a number")?, Ordering::Relaxed);
        Ok("".into())
    });
    guard::add_guarded(&mut tera, name, &(marked + &text[copied..])).ok()?;
    guard::without_panic(|| tera.render(name, context)).err().map(|_| last.load(Ordering::Relaxed))
}
