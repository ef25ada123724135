//! Starting the library's threads, which take their signal mask and priority from their starter.

use super::signals;

/// Call this before any other thread starts.
pub fn start(for_viewer: bool) {
    // A signal goes to any thread that will have it, so these must never have one.
    signals::held_back(|| {
        if for_viewer {
            #[cfg(target_os = "linux")]
            start_pool_at_low_priority();
        }
        start_pool();
    });
}

/// The library has no call for this, but starts its threads when it is first given a long message.
/// A message of one repeated symbol is long enough, and takes no work to encode.
fn start_pool() {
    const LONG_MESSAGE: [(); 1 << 14] = [(); 1 << 14];
    valli::encode(&LONG_MESSAGE);
}

/// Background work then gives way to drawing. Only on Linux has each thread a niceness of its own.
#[cfg(target_os = "linux")]
fn start_pool_at_low_priority() {
    // A thread cannot take its priority back, so one is started just for this.
    let starter = std::thread::Builder::new().spawn(|| {
        rustix::process::nice(19).ok();
        start_pool();
    });
    starter.map(|starter| starter.join()).ok();
}
