//! Tera with Whiskers' filters and functions.

use std::sync::Arc;

use tera::{Tera, Value};

use crate::{
    color::HexFormat,
    filters::{Arguments, FILTERS, required},
    functions::{FUNCTIONS, Files},
};

pub(crate) fn new(hex: &Arc<HexFormat>, files: &Files) -> Tera {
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
        let files = files.clone();
        tera.register_function(function.name, move |arguments: &Arguments| (function.call)(arguments, &files));
    }
    tera
}
