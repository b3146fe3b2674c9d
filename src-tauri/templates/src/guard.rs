//! Turns endless recursion and panics inside Tera into errors.

use std::{
    cell::Cell,
    collections::HashMap,
    panic::{AssertUnwindSafe, catch_unwind},
};

use tera::{
    Tera, Value,
    ast::{Expr, ExprVal, FunctionCall, Node, WS},
};

/// The stack of a thread that parses and renders. Tera recurses in both, and an overflow cannot be caught.
pub(crate) const STACK: usize = 256 << 20;
const STACK_FOR_CALLS: usize = 16 << 20;
const GUARD: &str = "redye_guard";

thread_local! {
    static STACK_START: Cell<usize> = const { Cell::new(0) };
}

/// Adds a template that stops with an error if it includes itself, or a macro calls itself, without end.
pub(crate) fn add_guarded(tera: &mut Tera, name: &str, text: &str) -> tera::Result<()> {
    tera.add_raw_template(name, text)?;
    tera.register_function(GUARD, |_: &HashMap<String, Value>| {
        let marker = 0u8;
        let here = std::ptr::from_ref(std::hint::black_box(&marker)).addr();
        if STACK_START.get() == 0 {
            STACK_START.set(here);
        }
        if STACK_START.get().abs_diff(here) > STACK_FOR_CALLS {
            Err("the template calls itself without end".into())
        } else {
            Ok("".into())
        }
    });
    // Put in after parsing, where it can disturb no whitespace control.
    let call = Expr::new(ExprVal::FunctionCall(FunctionCall { name: GUARD.into(), args: HashMap::new() }));
    if let Some(template) = tera.templates.get_mut(name) {
        for body in template.macros.values_mut().map(|definition| &mut definition.body).chain([&mut template.ast]) {
            body.insert(0, Node::VariableBlock(WS::default(), call.clone()));
        }
    }
    Ok(())
}

/// Some of Tera's own filters panic on odd arguments.
pub(crate) fn without_panic(render: impl FnOnce() -> tera::Result<String>) -> tera::Result<String> {
    catch_unwind(AssertUnwindSafe(render)).unwrap_or_else(|payload| {
        let said = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Err(format!("Tera cannot evaluate this: {}", said.unwrap_or("it gave no reason")).into())
    })
}
