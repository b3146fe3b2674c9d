//! Adds the command's folder to the user's own `Path`, in the registry. `setx` would cut a long one short.

use std::{io, path::Path, ptr};

use windows_sys::{
    Win32::UI::WindowsAndMessaging::{HWND_BROADCAST, SMTO_ABORTIFHUNG, SendMessageTimeoutW, WM_SETTINGCHANGE},
    w,
};
use winreg::{
    RegKey,
    enums::{HKEY_CURRENT_USER, REG_EXPAND_SZ, REG_SZ, RegType},
    types::ToRegValue,
};

use super::path_list;

const PATH: &str = "Path";

pub fn put_on_path(command: &Path) -> io::Result<String> {
    let Some(folder) = command.parent().and_then(Path::to_str) else {
        return Err(io::Error::other("the name of the app's folder is not valid text"));
    };
    let (environment, _) = RegKey::predef(HKEY_CURRENT_USER).create_subkey("Environment")?;
    let (list, kind) = read_path(&environment)?;
    let Some(longer_list) = path_list::with_folder(&list, folder) else {
        return Ok(format!("{folder} is on your PATH already. Run redye in a new terminal."));
    };
    let mut value = longer_list.to_reg_value();
    // The kind decides whether entries such as `%USERPROFILE%\bin` are expanded.
    value.vtype = kind;
    environment.set_raw_value(PATH, &value)?;
    announce_new_environment();
    Ok(format!("{folder} was added to your PATH. Run redye in a new terminal."))
}

/// Only a missing value counts as empty. One that cannot be read exactly is never written back.
fn read_path(environment: &RegKey) -> io::Result<(String, RegType)> {
    let value = match environment.get_raw_value(PATH) {
        Ok(value) => value,
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok((String::new(), REG_EXPAND_SZ)),
        Err(error) => return Err(error),
    };
    let units: Vec<u16> = value.bytes.chunks_exact(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect();
    let is_text = value.vtype == REG_SZ || value.vtype == REG_EXPAND_SZ;
    match String::from_utf16(&units) {
        Ok(list) if is_text => Ok((list.trim_end_matches('\0').to_owned(), value.vtype)),
        _ => Err(io::Error::other("your Path variable is not valid text, and was left as it is")),
    }
}

/// Without this, new terminals would get the old PATH until the next sign-in.
#[allow(unsafe_code)]
fn announce_new_environment() {
    const TIMEOUT_MS: u32 = 2000;
    let section = w!("Environment") as isize;
    // SAFETY: `section` points to a static string that ends in a zero, and the pointer for the result may be null.
    unsafe {
        SendMessageTimeoutW(
            HWND_BROADCAST,
            WM_SETTINGCHANGE,
            0,
            section,
            SMTO_ABORTIFHUNG,
            TIMEOUT_MS,
            ptr::null_mut(),
        );
    }
}
