//! Work on several threads, with results in order and memory bounded.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver};

use anyhow::{Context, Result};
use rayon::ThreadPoolBuilder;

/// Does `items.map(work).try_for_each(deliver)`, with `work` spread over `threads`.
///
/// This thread reads and delivers while the others work. Two items per worker are in flight, so
/// that each finds its next one waiting.
pub fn map_in_order<T: Send, U: Send>(
    mut items: impl Iterator<Item = T>,
    threads: usize,
    work: impl Fn(T) -> U + Sync,
    mut deliver: impl FnMut(U) -> Result<()>,
) -> Result<()> {
    if threads == 1 {
        return items.map(work).try_for_each(deliver);
    }
    // Most files are one block, and need no threads.
    let first: Vec<T> = items.by_ref().take(2).collect();
    if first.len() < 2 {
        return first.into_iter().map(work).try_for_each(deliver);
    }

    let pool = ThreadPoolBuilder::new().num_threads(threads).build();
    let work = &work;
    pool.context("cannot start threads")?.in_place_scope_fifo(|scope| {
        let mut in_flight = VecDeque::<Receiver<U>>::new();
        for item in first.into_iter().chain(items) {
            let (sender, receiver) = mpsc::sync_channel(1);
            // After an error nobody listens, and the result is dropped.
            scope.spawn_fifo(move |_| drop(sender.send(work(item))));
            in_flight.push_back(receiver);

            // Deliver what is ready before the next read, which may be slow.
            while let Some(oldest) = in_flight.front() {
                let full = in_flight.len() == 2 * threads;
                let ready = if full { Some(oldest.recv()?) } else { oldest.try_recv().ok() };
                let Some(result) = ready else { break };
                in_flight.pop_front();
                deliver(result)?;
            }
        }
        in_flight.into_iter().try_for_each(|receiver| deliver(receiver.recv()?))
    })
}
