//! Tera with Whiskers' filters and functions, and a guard against endless recursion.

use std::{cell::Cell, collections::HashMap, path::Path, sync::Arc};

use tera::{
    Tera, Value,
    ast::{Expr, ExprVal, FunctionCall, Node, WS},
};

use crate::{
    color::HexFormat,
    filters::{Arguments, FILTERS, required},
    functions::FUNCTIONS,
};

/// The stack of a thread that parses and renders. Tera recurses in both, and an overflow cannot be caught.
pub(crate) const STACK: usize = 256 << 20;
const STACK_FOR_CALLS: usize = 16 << 20;
const GUARD: &str = "redye_guard";

thread_local! {
    static STACK_START: Cell<usize> = const { Cell::new(0) };
}

pub(crate) fn new(hex: &Arc<HexFormat>, folder: &Path) -> Tera {
    let mut tera = Tera::default();
    for filter in FILTERS {
        let own = hex.clone();
        tera.register_filter(filter.name, move |value: &Value, arguments: &Arguments| {
            (filter.apply)(value, arguments, &own)
        });
        if filter.is_function_too {
            let own = hex.clone();
            tera.register_function(filter.name, move |arguments: &Arguments| {
                (filter.apply)(&required(arguments, "color", "a colour")?, arguments, &own)
            });
        }
    }
    for function in FUNCTIONS {
        let folder = folder.to_owned();
        tera.register_function(function.name, move |arguments: &Arguments| (function.call)(arguments, &folder));
    }
    tera
}

/// Adds a template that stops with an error if it includes itself, or a macro calls itself, without end.
pub(crate) fn add_guarded(tera: &mut Tera, name: &str, text: &str) -> tera::Result<()> {
    tera.add_raw_template(name, text)?;
    tera.register_function(GUARD, |_: &Arguments| {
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
