//! The only way to rayon's threads.
//!
//! Long work goes to the pool with [`run`], and waits for its turn there. [`both`] and [`map`] share
//! work out only when it is in the pool already. So the same arithmetic serves a single step, which
//! stays on its caller's thread and never queues behind long work.

use std::{
    env,
    num::NonZero,
    sync::{
        LazyLock,
        mpsc::{self, Sender},
    },
    thread::{self, JoinHandle},
};

use rayon::{ThreadBuilder, ThreadPoolBuilder, prelude::*};

static HAS_THREADS: LazyLock<bool> = LazyLock::new(start);

/// Work on a message of up to this many cells takes a few milliseconds, and is not worth a wait.
const SHORT: usize = 10_000;

/// Does the work on a long message in the pool, or on this thread if no other can be had.
pub fn run<T: Send>(cells: usize, work: impl FnOnce() -> T + Send) -> T {
    if cells > SHORT && !is_inside() && *HAS_THREADS { rayon::scope(|_| work()) } else { work() }
}

pub fn both<A: Send, B: Send>(
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    if is_inside() { rayon::join(a, b) } else { (a(), b()) }
}

pub fn map<'a, T: Sync, U: Send, C: FromIterator<U> + FromParallelIterator<U>>(
    items: &'a [T],
    each: impl Fn(&'a T) -> U + Send + Sync,
) -> C {
    if is_inside() {
        items.par_iter().map(each).collect()
    } else {
        items.iter().map(each).collect()
    }
}

fn is_inside() -> bool {
    rayon::current_thread_index().is_some()
}

/// Rayon has one try at its global pool, and panics ever after if a thread was refused. So the
/// threads are started first, and the pool is made to fit them.
fn start() -> bool {
    let wanted = wanted_threads();
    let mut threads: Vec<_> = (0..wanted).map_while(|_| waiting_thread()).collect();
    if threads.len() < wanted {
        // The system has no more, and the rest of the program may need some.
        for (sender, thread) in threads.split_off(threads.len() / 2) {
            drop(sender);
            thread.join().ok();
        }
    }
    if threads.is_empty() {
        return false;
    }
    let pool = ThreadPoolBuilder::new().num_threads(threads.len()).spawn_handler(|worker| {
        threads[worker.index()].0.send(worker).ok();
        Ok(())
    });
    // This fails if the program has made the pool itself, and then that one serves.
    pool.build_global().ok();
    true
}

/// As many as rayon would choose.
fn wanted_threads() -> usize {
    let asked = env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok());
    let count = asked.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZero::get);
    count.min(rayon::max_num_threads())
}

/// A thread that becomes the worker it is sent, or ends if it is sent none.
fn waiting_thread() -> Option<(Sender<ThreadBuilder>, JoinHandle<()>)> {
    let (sender, worker) = mpsc::channel();
    let thread = thread::Builder::new().spawn(move || _ = worker.recv().map(ThreadBuilder::run));
    Some((sender, thread.ok()?))
}
