//! Gives points that two patches computed, each with its own rounding, one number.

use glam::DVec3;
use rustc_hash::FxHashMap;

/// Points closer than this share of the model's extent, along every axis, are one.
const SAME_POINT: f64 = 5e-7;
/// Buckets are this many tolerances wide, so that most points need look in only one.
const BUCKET: f64 = 16.;
const NONE: u32 = u32::MAX;

pub struct Welder {
    origin: DVec3,
    tolerance: DVec3,
    points: Vec<DVec3>,
    /// The newest point of each bucket, and for each point the one before it in its bucket.
    newest: FxHashMap<[i32; 3], u32>,
    earlier: Vec<u32>,
}

impl Welder {
    pub fn new([low, high]: [DVec3; 2]) -> Self {
        // Each axis has its own scale, for terrain in degrees and metres.
        let extent = (high - low).max(DVec3::splat(1e-3 * low.distance(high)));
        let rounding = 1e-14 * low.abs().max(high.abs());
        let tolerance = (extent * SAME_POINT).max(rounding).max(DVec3::splat(f64::MIN_POSITIVE));
        let (points, newest, earlier) = Default::default();
        Self { origin: low - tolerance * BUCKET / 2., tolerance, points, newest, earlier }
    }

    pub fn same(&self, a: DVec3, b: DVec3) -> bool {
        (a - b).abs().cmple(self.tolerance).all()
    }

    /// The number of an earlier welded point at this place, or else a new one.
    pub fn weld(&mut self, point: DVec3) -> u32 {
        let bucket = |margin: f64| {
            (((point - self.origin) / self.tolerance + margin) / BUCKET)
                .to_array()
                .map(|at| at as i32)
        };
        let (low, own, high) = (bucket(-1.), bucket(0.), bucket(1.));
        for x in low[0]..=high[0] {
            for y in low[1]..=high[1] {
                for z in low[2]..=high[2] {
                    if let Some(number) = self.find([x, y, z], point) {
                        return number;
                    }
                }
            }
        }
        let number = self.add(point);
        self.earlier[number as usize] = self.newest.insert(own, number).unwrap_or(NONE);
        number
    }

    fn find(&self, bucket: [i32; 3], point: DVec3) -> Option<u32> {
        let earlier = |&number: &u32| Some(self.earlier[number as usize]).filter(|&n| n != NONE);
        std::iter::successors(self.newest.get(&bucket).copied(), earlier)
            .find(|&number| self.same(self.points[number as usize], point))
    }

    /// A new number, for a point that nothing else will share.
    pub fn add(&mut self, point: DVec3) -> u32 {
        self.points.push(point);
        self.earlier.push(NONE);
        self.points.len() as u32 - 1
    }

    pub fn into_points(self) -> Vec<DVec3> {
        self.points
    }
}
