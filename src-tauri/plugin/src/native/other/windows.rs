//! Windows: Tauri gives a transparent window's WebView2 a default background with no alpha.

use std::ffi::c_void;

use tauri::{Runtime, Webview, webview::PlatformWebview, window::Color};
use webview2_com_sys::Microsoft::Web::WebView2::Win32::{COREWEBVIEW2_COLOR, ICoreWebView2Controller2};
use windows_core::{IUnknown, Interface};

use super::Reading;
use crate::native::with_native_webview;

const WEBVIEW2_DEFAULT: Color = Color(255, 255, 255, 255);

pub(super) fn read<R: Runtime>(webview: &Webview<R>) -> Option<Reading> {
    let color = with_native_webview(webview, default_background)??;
    let Color(.., alpha) = color;
    Some(Reading { is_opaque: alpha == u8::MAX, color: (color != WEBVIEW2_DEFAULT).then_some(color) })
}

#[allow(unsafe_code)]
fn default_background(webview: PlatformWebview) -> Option<Color> {
    // Its type is from the bindings that the app's Tauri uses, which need not be the version used here.
    let controller = webview.controller();
    let mut color = COREWEBVIEW2_COLOR::default();
    // SAFETY: in every version an interface is a transparent wrapper of its COM pointer, and `controller` keeps the
    // object alive while that pointer is borrowed.
    unsafe {
        let pointer: *mut c_void = std::mem::transmute_copy(&controller);
        let controller: ICoreWebView2Controller2 = IUnknown::from_raw_borrowed(&pointer)?.cast().ok()?;
        controller.DefaultBackgroundColor(&mut color).ok()?;
    }
    Some(Color(color.R, color.G, color.B, color.A))
}
