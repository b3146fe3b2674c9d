//! What the benchmarks compare with: a window that pushes one colour from a watched file, with no parsing or debounce.

use std::{error::Error, fs, path::PathBuf};

use notify::{Config, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};
use tauri::Manager;

fn main() -> Result<(), Box<dyn Error>> {
    let file = PathBuf::from(std::env::args_os().nth(1).ok_or("usage: bench-bare FILE")?);
    let app = tauri::Builder::default().build(tauri::generate_context!("src-tauri/bench/tauri.conf.json"))?;
    let (handle, watched) = (app.handle().clone(), file.clone());
    let push = move |_| {
        let color = fs::read_to_string(&watched).ok().filter(|color| !color.is_empty());
        if let (Some(color), Some(window)) = (color, handle.get_webview_window("main")) {
            let _ = window.eval(format!("document.documentElement.style.setProperty('--bg-primary', {color:?})"));
        }
    };
    let mut watcher = RecommendedWatcher::new(push, Config::default().with_event_kinds(EventKindMask::ACCESS_CLOSE))?;
    watcher.watch(&file, RecursiveMode::NonRecursive)?;
    app.run(|_, _| ());
    Ok(())
}
