//! How WebKitGTK draws.

/// With no graphics card, as in a virtual machine, WebKitGTK still draws through OpenGL, which is then emulated and
/// compiles its shaders at each start. Call this before any other thread exists.
#[allow(unsafe_code)]
pub fn prefer_the_processor_without_a_graphics_card() {
    const SWITCH: &str = "WEBKIT_SKIA_ENABLE_CPU_RENDERING";
    let has_card =
        ["/dev/dri", "/dev/nvidiactl", "/dev/dxg"].iter().any(|device| std::path::Path::new(device).exists());
    if cfg!(target_os = "linux") && !has_card && std::env::var_os(SWITCH).is_none() {
        // SAFETY: no other thread can be reading the environment yet.
        unsafe { std::env::set_var(SWITCH, "1") };
    }
}
