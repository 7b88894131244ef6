//! One HTML file that shows a network, with no server and no library.
//!
//! The page carries the binary file and reads it itself, so it is small, and it can apply a delta
//! by the same rules as the command.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::Network;

const TEMPLATE: &str = include_str!("page.html");
const SCRIPT: &str = concat!(include_str!("format.js"), include_str!("viewer.js"));

impl Network {
    /// A self-contained page with orbit and zoom, on which a delta can be dropped.
    pub fn to_html(&self, title: &str) -> String {
        let title = title.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        // The title goes in last, so that nothing in it is taken for a placeholder.
        TEMPLATE
            .replace("{script}", SCRIPT)
            .replace("{network}", &BASE64_STANDARD.encode(self.to_bytes()))
            .replace("{title}", &title)
    }
}
