//! Picking, selecting and feedback, and the name stack.

use glam::{Mat4, Vec4};

use super::Canvas;
use crate::constants::iris2400::NAMESTACKDEPTH;
use crate::context::{Outcome, fault, require};
use crate::geometry::probe::{Feedback, Hits, Probe};
use crate::geometry::transforms;

pub struct Names {
    stack: Vec<i16>,
    /// The width and height of the picking region, in pixels.
    pub pick_size: [i32; 2],
    hit_code: u32,
}

impl Default for Names {
    fn default() -> Self {
        Self { stack: Vec::new(), pick_size: [10; 2], hit_code: 0 }
    }
}

impl Canvas {
    fn start_probe(&mut self, probe: Probe) -> Outcome {
        require!(self.pipeline.probe.is_none(),
            "picking, selecting or feedback is already on"; "call endpick, endselect or endfeedback first");
        self.pipeline.probe = Some(probe);
        Ok(())
    }

    pub fn start_selecting(&mut self, capacity: usize) -> Outcome {
        self.start_probe(Probe::Hits(Hits { capacity, ..Hits::default() }))?;
        self.scratch.names.stack.clear();
        Ok(())
    }

    /// `cursor` is in screen coordinates.
    pub fn start_picking(&mut self, capacity: usize, cursor: (i32, i32)) -> Outcome {
        let (x, y) = ((cursor.0 - self.origin.0) as f32, (cursor.1 - self.origin.1) as f32);
        let [reach_x, reach_y] = self.scratch.names.pick_size.map(|size| size as f32 / 2.);
        let [left, bottom] = self.viewport().unproject(x - reach_x, y - reach_y);
        let [right, top] = self.viewport().unproject(x + reach_x, y + reach_y);
        let magnifier: Mat4 = transforms::orthographic([left, right, bottom, top, 1., -1.]);
        self.start_probe(Probe::Hits(Hits {
            magnifier: Some(magnifier),
            capacity,
            ..Hits::default()
        }))?;
        self.scratch.names.stack.clear();
        self.matrices.set_projection(magnifier);
        Ok(())
    }

    /// Fills `buffer` and returns the number of lists, negated if some did not fit.
    pub fn end_hits(&mut self, buffer: &mut [i16]) -> Outcome<i32> {
        self.hit_code();
        let Some(Probe::Hits(mut hits)) =
            self.pipeline.probe.take_if(|probe| matches!(probe, Probe::Hits(_)))
        else {
            return Err(
                fault!("neither picking nor selecting is on"; "call pick or gselect first"),
            );
        };
        hits.close_list(&self.scratch.names.stack);
        copy_words(&hits.lists, buffer)?;
        Ok(if hits.overflowed { -hits.count } else { hits.count })
    }

    /// Changes the name stack, which has meaning only while picking or selecting.
    pub fn change_names(&mut self, change: impl FnOnce(&mut Vec<i16>) -> Outcome) -> Outcome {
        let Some(Probe::Hits(hits)) = &mut self.pipeline.probe else { return Ok(()) };
        hits.close_list(&self.scratch.names.stack);
        change(&mut self.scratch.names.stack)
    }

    pub fn push_name(&mut self, name: i16) -> Outcome {
        self.change_names(|names| {
            require!(names.len() < NAMESTACKDEPTH as usize,
                "the name stack is full, at {NAMESTACKDEPTH}"; "match each pushname with a popname");
            names.push(name);
            Ok(())
        })
    }

    pub fn load_name(&mut self, name: i16) -> Outcome {
        self.change_names(|names| {
            names.pop();
            names.push(name);
            Ok(())
        })
    }

    pub fn pop_name(&mut self) -> Outcome {
        self.change_names(|names| {
            names
                .pop()
                .map(drop)
                .ok_or_else(|| fault!("the name stack is empty"; "call pushname first"))
        })
    }

    pub fn clear_names(&mut self) -> Outcome {
        self.change_names(|names| {
            names.clear();
            Ok(())
        })
    }

    /// The sides of the region that what was hit has crossed, since this was last cleared.
    pub fn hit_code(&mut self) -> &mut u32 {
        if let Some(Probe::Hits(hits)) = &mut self.pipeline.probe {
            self.scratch.names.hit_code |= std::mem::take(&mut hits.sides);
        }
        &mut self.scratch.names.hit_code
    }

    pub fn start_feedback(&mut self, capacity: usize) -> Outcome {
        self.start_probe(Probe::Feedback(Feedback {
            words: Vec::new(),
            capacity,
            origin: self.origin,
        }))
    }

    /// Fills `buffer` and returns the number of words.
    pub fn end_feedback(&mut self, buffer: &mut [i16]) -> Outcome<i32> {
        let Some(Probe::Feedback(feedback)) =
            self.pipeline.probe.take_if(|probe| matches!(probe, Probe::Feedback(_)))
        else {
            return Err(fault!("feedback is not on"; "call feedback first"));
        };
        copy_words(&feedback.words, buffer)?;
        Ok(feedback.words.len() as i32)
    }

    pub fn pass_through(&mut self, token: i16) {
        if let Some(Probe::Feedback(feedback)) = &mut self.pipeline.probe {
            feedback.pass_through(token);
        }
    }

    pub fn feed_back_point(&mut self, point: Vec4) {
        if let Some(Probe::Feedback(feedback)) = &mut self.pipeline.probe {
            feedback.transformed_point(*self.matrices.whole() * point);
        }
    }
}

fn copy_words(words: &[i16], buffer: &mut [i16]) -> Outcome {
    require!(words.len() <= buffer.len(),
        "{} words do not fit a buffer of {}", words.len(), buffer.len(); "end with the buffer that you began with");
    buffer[..words.len()].copy_from_slice(words);
    Ok(())
}
