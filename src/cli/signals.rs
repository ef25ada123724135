//! Putting off the signals that end a program, while that would leave a temporary file behind.

#[cfg(unix)]
pub use unix::{held_back, prepare};
#[cfg(not(unix))]
pub use windows::{held_back, prepare};

#[cfg(unix)]
mod unix {
    use std::sync::Arc;

    use nix::sys::signal::{SigSet, SigmaskHow, Signal};
    use signal_hook::{consts::SIGXFSZ, flag};

    pub fn prepare() {
        // Caught, this turns a file that is too large into an ordinary error.
        flag::register(SIGXFSZ, Arc::default()).ok();
    }

    /// The signals are blocked, not caught, so each then does what it would have done.
    /// Under `nohup`, that is nothing.
    pub fn held_back<T>(work: impl FnOnce() -> T) -> T {
        let endings = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGQUIT, Signal::SIGTERM];
        let before = SigSet::from_iter(endings).thread_swap_mask(SigmaskHow::SIG_BLOCK);
        let result = work();
        before.and_then(|before| before.thread_set_mask()).ok();
        result
    }
}

#[cfg(not(unix))]
mod windows {
    use std::sync::{
        Arc, LazyLock,
        atomic::{AtomicBool, Ordering::SeqCst},
    };

    use signal_hook::{consts::SIGINT, flag, low_level};

    static MAY_END: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| Arc::new(true.into()));
    static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

    pub fn prepare() {
        flag::register_conditional_default(SIGINT, MAY_END.clone()).ok();
        flag::register(SIGINT, INTERRUPTED.clone()).ok();
    }

    pub fn held_back<T>(work: impl FnOnce() -> T) -> T {
        MAY_END.store(false, SeqCst);
        let result = work();
        MAY_END.store(true, SeqCst);
        if INTERRUPTED.load(SeqCst) {
            low_level::emulate_default_handler(SIGINT).ok();
        }
        result
    }
}
