use std::sync::OnceLock;

/// Like `get_or_init`, but never waits for another thread's work: that would hold up a step, and
/// inside rayon's pool it can deadlock. Two threads at once may do the same work twice.
pub fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = compute();
        cell.get_or_init(|| value)
    })
}
