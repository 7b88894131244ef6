//! Undo and redo.

const MOST_STEPS: usize = 100;

/// A value, with what it was before each change.
pub struct History<T> {
    /// Each with a number that no other has, to tell whether it is the one that was saved.
    past: Vec<(u64, T)>,
    present: (u64, T),
    future: Vec<(u64, T)>,
    changes: u64,
    saved: u64,
}

impl<T> History<T> {
    pub fn new(value: T) -> Self {
        Self { past: Vec::new(), present: (0, value), future: Vec::new(), changes: 0, saved: 0 }
    }

    pub fn now(&self) -> &T {
        &self.present.1
    }

    /// The value before the last change.
    pub fn before(&self) -> &T {
        &self.past.last().unwrap_or(&self.present).1
    }

    /// Makes a change that can be undone.
    pub fn change(&mut self, value: T) {
        self.changes += 1;
        self.future.clear();
        self.past.push(std::mem::replace(&mut self.present, (self.changes, value)));
        if self.past.len() > MOST_STEPS {
            self.past.remove(0);
        }
    }

    /// Carries the last change further, as each move of one drag does.
    pub fn amend(&mut self, value: T) {
        self.changes += 1;
        self.present = (self.changes, value);
    }

    pub fn undo(&mut self) -> Result<String, String> {
        let earlier = self.past.pop().ok_or("There is nothing to undo.")?;
        self.future.push(std::mem::replace(&mut self.present, earlier));
        Ok("Undone.".into())
    }

    pub fn redo(&mut self) -> Result<String, String> {
        let later = self.future.pop().ok_or("There is nothing to redo.")?;
        self.past.push(std::mem::replace(&mut self.present, later));
        Ok("Redone.".into())
    }

    pub fn mark_saved(&mut self) {
        self.saved = self.present.0;
    }

    pub fn is_saved(&self) -> bool {
        self.saved == self.present.0
    }
}
