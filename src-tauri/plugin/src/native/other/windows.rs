//! Windows: Tauri gives a transparent window's WebView2 a default background with no alpha.

use std::ffi::c_void;

use tauri::{Runtime, Webview, webview::PlatformWebview, window::Color};
use webview2_com::{
    Microsoft::Web::WebView2::Win32::{
        COREWEBVIEW2_COLOR, COREWEBVIEW2_PROCESS_FAILED_KIND, COREWEBVIEW2_PROCESS_FAILED_KIND_BROWSER_PROCESS_EXITED,
        COREWEBVIEW2_PROCESS_FAILED_KIND_RENDER_PROCESS_EXITED, ICoreWebView2Controller2,
        ICoreWebView2ProcessFailedEventArgs,
    },
    ProcessFailedEventHandler,
};
use windows_core::{IUnknown, Interface};

use super::reading::Reading;
use crate::native::handle::with_native_webview;

const WEBVIEW2_DEFAULT: Color = Color(255, 255, 255, 255);

pub(super) fn read<R: Runtime>(webview: &Webview<R>) -> Option<Reading> {
    let color = with_native_webview(webview, default_background)??;
    let Color(.., alpha) = color;
    let own_color = if color == WEBVIEW2_DEFAULT { None } else { Some(color) };
    Some(Reading { is_opaque: alpha == u8::MAX, color: own_color })
}

/// Calls `listener` when the process that runs the page ends.
#[allow(unsafe_code)]
pub(crate) fn on_page_lost<R: Runtime>(webview: &Webview<R>, listener: impl Fn() + Send + 'static) {
    let _ = webview.with_webview(move |native| {
        let Some(controller) = controller_of(&native) else { return };
        let handler = ProcessFailedEventHandler::create(Box::new(move |_, failure| {
            if failure.as_ref().is_some_and(ends_page) {
                listener();
            }
            Ok(())
        }));
        let mut token = 0;
        // SAFETY: this is the thread that made the webview, and `token` outlives the call.
        unsafe {
            if let Ok(core) = controller.CoreWebView2() {
                let _ = core.add_ProcessFailed(&handler, &mut token);
            }
        }
    });
}

/// A page lives on when a frame's process or the GPU's fails, and when it is only slow to answer.
#[allow(unsafe_code)]
fn ends_page(failure: &ICoreWebView2ProcessFailedEventArgs) -> bool {
    let mut kind = COREWEBVIEW2_PROCESS_FAILED_KIND::default();
    // SAFETY: `kind` outlives the call.
    if unsafe { failure.ProcessFailedKind(&mut kind) }.is_err() {
        return false;
    }
    kind == COREWEBVIEW2_PROCESS_FAILED_KIND_BROWSER_PROCESS_EXITED
        || kind == COREWEBVIEW2_PROCESS_FAILED_KIND_RENDER_PROCESS_EXITED
}

#[allow(unsafe_code)]
fn default_background(webview: PlatformWebview) -> Option<Color> {
    let controller = controller_of(&webview)?;
    let mut color = COREWEBVIEW2_COLOR::default();
    // SAFETY: `color` outlives the call.
    unsafe { controller.DefaultBackgroundColor(&mut color) }.ok()?;
    Some(Color(color.R, color.G, color.B, color.A))
}

#[allow(unsafe_code)]
fn controller_of(webview: &PlatformWebview) -> Option<ICoreWebView2Controller2> {
    // Its type is from the bindings that the app's Tauri uses, which need not be the version used here.
    let controller = webview.controller();
    // SAFETY: in every version an interface is a transparent wrapper of its COM pointer, and `controller` keeps the
    // object alive while that pointer is borrowed.
    unsafe {
        let pointer: *mut c_void = std::mem::transmute_copy(&controller);
        IUnknown::from_raw_borrowed(&pointer)?.cast().ok()
    }
}
