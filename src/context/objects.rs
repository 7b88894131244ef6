//! Display lists.
use super::Context;
#[derive(Default)]
pub struct Objects {}
pub struct Command;
impl Command {
    pub fn new(_run: impl Fn(&mut Context) + Send + Sync + 'static) -> Self {
        Self
    }
}
impl Objects {
    pub fn is_open(&self) -> bool {
        false
    }
    pub fn record(&mut self, _command: Command) -> super::Outcome {
        Ok(())
    }
}
