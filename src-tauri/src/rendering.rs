//! How WebKitGTK draws.

/// The first keeps OpenGL out of showing a page, and the second out of painting it.
const SWITCHES: [&str; 2] = ["WEBKIT_DISABLE_DMABUF_RENDERER", "WEBKIT_SKIA_ENABLE_CPU_RENDERING"];

/// With no graphics card, as in a virtual machine, WebKitGTK still draws through OpenGL, which is then emulated and
/// makes each frame several times slower. A switch that the user has set stays. Call this before any other thread exists.
#[allow(unsafe_code)]
pub fn prefer_the_processor_without_a_graphics_card() {
    let has_card =
        ["/dev/dri", "/dev/nvidiactl", "/dev/dxg"].iter().any(|device| std::path::Path::new(device).exists());
    if cfg!(target_os = "linux") && !has_card {
        for switch in SWITCHES.into_iter().filter(|switch| std::env::var_os(switch).is_none()) {
            // SAFETY: no other thread can be reading the environment yet.
            unsafe { std::env::set_var(switch, "1") };
        }
    }
}
