//! Who draws what, and when.
//!
//! The caller publishes batches into a ring, and goes on with its geometry. Any thread may then
//! lock a band and bring it up to date. Workers only help: when the caller needs the pixels, or the
//! ring is full, it draws whatever is left itself. So memory is bounded, nothing depends on a
//! worker ever running, and a batch too small to publish never involves another thread.
//!
//! The locks are the standard library's, which keep no global table for a fork to catch half-way.

#[cfg(unix)]
mod fork;
mod pool;

use std::sync::atomic::{AtomicI32, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock, TryLockError};

pub use pool::Pool;

use super::Rect;
use super::band::Band;
use super::batch::Batch;
use super::layout::ROWS;
use super::wide::Instructions;

/// The [`Batch::cost`] at which a batch is worth handing to another thread.
pub const BATCH_COST: usize = 12_000;
/// How many batches can wait.
const RING: u64 = 64;

/// What draws a framebuffer's primitives. It never changes the result.
#[derive(Clone, Copy)]
pub struct Engine {
    pub pool: &'static Pool,
    pub instructions: Instructions,
}

/// A value on cache lines of its own, so that threads that use its neighbours do not slow it.
#[derive(Default)]
#[repr(align(128))]
struct Apart<T>(T);

struct Station {
    band: Mutex<Band>,
    /// How many batches the band has drawn.
    done: AtomicU64,
}

/// What the caller and the workers share.
struct Work {
    stations: Vec<Apart<Station>>,
    ring: Vec<Apart<RwLock<Batch>>>,
    /// The lowest and highest rows of each batch, so that a band it misses takes no lock for it.
    reaches: Vec<[AtomicI32; 2]>,
    published: Apart<AtomicU64>,
    instructions: Instructions,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Station {
    fn is_behind(&self, count: u64) -> bool {
        self.done.load(Ordering::Acquire) < count
    }

    fn try_lock(&self) -> Option<MutexGuard<'_, Band>> {
        match self.band.try_lock() {
            Ok(band) => Some(band),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }
}

impl Work {
    fn published(&self) -> u64 {
        self.published.0.load(Ordering::Acquire)
    }

    /// Draws every published batch that a band lacks, and gives their cost.
    fn update(&self, station: &Station, mut band: MutexGuard<'_, Band>) -> usize {
        let (published, mut cost) = (self.published(), 0);
        for number in station.done.load(Ordering::Acquire)..published {
            let (slot, rows) = ((number % RING) as usize, band.layout.area);
            let [bottom, top] =
                self.reaches[slot].each_ref().map(|row| row.load(Ordering::Relaxed));
            if top < rows.bottom || rows.top < bottom {
                cost += BATCH_COST;
                continue;
            }
            let batch = self.ring[slot].0.read().unwrap_or_else(PoisonError::into_inner);
            band.draw(&batch, self.instructions);
            cost += batch.cost;
        }
        station.done.store(published, Ordering::Release);
        cost
    }

    /// A worker's pass over the bands that nobody else has. It starts from the top and the caller
    /// from the bottom, so that each tends to keep the same bands in its cache.
    fn help(&self, mut on_backlog: impl FnMut(usize)) {
        let published = self.published();
        for Apart(station) in self.stations.iter().rev() {
            if station.is_behind(published)
                && let Some(band) = station.try_lock()
            {
                on_backlog(self.update(station, band));
            }
        }
    }

    /// Returns once every band has drawn `count` batches.
    fn catch_up(&self, count: u64) {
        for Apart(station) in &self.stations {
            if station.is_behind(count)
                && let Some(band) = station.try_lock()
            {
                self.update(station, band);
            }
        }
        for Apart(station) in &self.stations {
            // Whoever has it is nearly done, and sleeping would take longer.
            if !pool::spin_until(|| !station.is_behind(count) || station.try_lock().is_some())
                || station.is_behind(count)
            {
                self.update(station, lock(&station.band));
            }
        }
    }
}

/// The caller's end: a framebuffer's bands, and the batches on their way to them.
pub struct Queue {
    work: Arc<Work>,
    pub engine: Engine,
    published: u64,
    /// Every band is known to have drawn this many batches.
    finished: u64,
}

impl Queue {
    pub fn new(area: Rect, farthest_depth: i32, engine: Engine) -> Self {
        let station = |bottom: i32| {
            let rows = area.within(Rect::sized(0, bottom, area.columns(), ROWS));
            Apart(Station {
                band: Mutex::new(Band::new(rows, farthest_depth)),
                done: AtomicU64::new(0),
            })
        };
        let work = Work {
            stations: (0..=area.top).step_by(ROWS).map(station).collect(),
            ring: (0..RING).map(|_| Apart::default()).collect(),
            reaches: (0..RING).map(|_| Default::default()).collect(),
            published: Apart::default(),
            instructions: engine.instructions,
        };
        Self { work: Arc::new(work), engine, published: 0, finished: 0 }
    }

    /// Hands a batch over, and leaves an empty one in its place.
    pub fn publish(&mut self, batch: &mut Batch) {
        if self.published == 0 {
            self.engine.pool.enrol(&self.work);
        }
        if self.published - self.finished == RING {
            self.wait_for(self.published - RING / 2);
        }
        batch.seal();
        let slot = (self.published % RING) as usize;
        for (reach, row) in
            self.work.reaches[slot].iter().zip([batch.bounds.bottom, batch.bounds.top])
        {
            reach.store(row, Ordering::Relaxed);
        }
        let mut waiting = self.work.ring[slot].0.write().unwrap_or_else(PoisonError::into_inner);
        std::mem::swap(batch, &mut waiting);
        drop(waiting);
        self.published += 1;
        self.work.published.0.store(self.published, Ordering::Release);
        self.engine.pool.announce();
        batch.reset();
    }

    /// Draws all that was published and then `batch`, which is left empty.
    pub fn finish(&mut self, batch: &mut Batch) {
        if self.finished < self.published || batch.cost >= BATCH_COST {
            if !batch.is_empty() {
                self.publish(batch);
            }
            self.wait_for(self.published);
        } else if !batch.is_empty() {
            batch.seal();
            for band in batch.bounds.bottom as usize / ROWS..=batch.bounds.top as usize / ROWS {
                self.band(band).draw(batch, self.engine.instructions);
            }
            batch.reset();
        }
    }

    fn wait_for(&mut self, count: u64) {
        self.work.catch_up(count);
        self.finished = count;
    }

    pub fn band_count(&self) -> usize {
        self.work.stations.len()
    }

    pub fn band(&self, number: usize) -> MutexGuard<'_, Band> {
        lock(&self.work.stations[number].0.band)
    }
}
