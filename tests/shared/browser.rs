//! Headless Chromium on a local file, for testing the pages we write. Include it with `#[path]`.
//!
//! It speaks the DevTools protocol over a pair of pipes, so it needs no driver and opens no port.
//! Text crosses in base64, which leaves nothing in the messages to escape.

#![allow(dead_code, reason = "each test binary uses its own part")]

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use base64::prelude::{BASE64_STANDARD, Engine};

const PATIENCE: Duration = Duration::from_secs(120);
const NAMES: [&str; 3] = ["chromium", "chromium-browser", "google-chrome"];
const FLAGS: &str = "--headless --remote-debugging-pipe --disable-gpu --disable-quic \
    --no-first-run --disable-background-networking --disable-component-update --disable-sync \
    --disable-dev-shm-usage";

/// One open page, 1400×900 CSS pixels. A script error on the page fails the test.
pub struct Browser {
    process: Child,
    messages: Receiver<String>,
    last_id: u32,
    session: Option<String>,
    button_down: bool,
    _profile: tempfile::TempDir,
}

impl Browser {
    /// Loads `page` in `$CHROMIUM`, or in the Chromium on `PATH`. With neither it says that the
    /// test is skipped and gives `None`; under `CI=true` it fails instead.
    pub fn open(page: &Path) -> Option<Self> {
        let Some(program) = find_chromium() else {
            crate::tools::skip_for_lack_of("Chromium, on the PATH or in CHROMIUM");
            return None;
        };
        let mut browser = Self::start(&program);
        let target = browser.call("Target.createTarget", r#""url":"about:blank""#);
        let attach = format!(r#""targetId":"{}","flatten":true"#, field(&target, "targetId"));
        let attached = browser.call("Target.attachToTarget", &attach);
        browser.session = Some(field(&attached, "sessionId").to_owned());
        browser.call("Page.enable", "");
        browser.call("Runtime.enable", "");
        browser.resize(1400, 900);
        browser.load(page);
        Some(browser)
    }

    fn start(program: &Path) -> Self {
        let profile = tempfile::tempdir().unwrap();
        let is_root = profile.path().metadata().unwrap().uid() == 0;
        // Chromium wants its pipes as descriptors 3 and 4.
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#])
            .arg(program)
            .args(FLAGS.split_whitespace())
            .args(is_root.then_some("--no-sandbox"))
            .arg(format!("--user-data-dir={}", profile.path().display()))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        let (sender, messages) = channel();
        std::thread::spawn(move || {
            let mut messages = output.split(0).map_while(Result::ok);
            messages.try_for_each(|bytes| sender.send(String::from_utf8_lossy(&bytes).into_owned()))
        });
        Self { process, messages, last_id: 0, session: None, button_down: false, _profile: profile }
    }

    /// Goes to another file, and waits until it has loaded.
    pub fn load(&mut self, page: &Path) {
        let page = page.canonicalize().unwrap();
        let escape = |&byte: &u8| if byte == b'/' { "/".into() } else { format!("%{byte:02x}") };
        let path: String = page.as_os_str().as_encoded_bytes().iter().map(escape).collect();
        self.call("Page.navigate", &format!(r#""url":"file://{path}""#));
        self.eval(
            "document.readyState == 'complete' || new Promise(f => addEventListener('load', f))",
        );
    }

    /// Sets the size of the viewport.
    pub fn resize(&mut self, width: u32, height: u32) {
        let size = format!(r#""width":{width},"height":{height}"#);
        let metrics = size + r#","deviceScaleFactor":1,"mobile":false"#;
        self.call("Emulation.setDeviceMetricsOverride", &metrics);
    }

    /// Runs JavaScript after the next redraw, awaits its value and gives that as `String(value)`.
    pub fn eval(&mut self, script: &str) -> String {
        let expression = format!(
            "new Promise(requestAnimationFrame)\
             .then(() => (0, eval)(new TextDecoder().decode(\
                Uint8Array.from(atob('{}'), c => c.charCodeAt(0)))))\
             .then(value => '+' + value, error => '-' + error)\
             .then(text => btoa(Array.from(new TextEncoder().encode(text), \
                byte => String.fromCharCode(byte)).join('')))",
            BASE64_STANDARD.encode(script)
        );
        let request = format!(r#""expression":"{expression}","awaitPromise":true"#);
        let reply = self.call("Runtime.evaluate", &request);
        let text = BASE64_STANDARD.decode(field(&reply, "value")).unwrap();
        let text = String::from_utf8(text).unwrap();
        text.strip_prefix('+').unwrap_or_else(|| panic!("`{script}` threw: {text}")).to_owned()
    }

    /// Scrolls the first match of a CSS selector into view, and gives the point that lies the
    /// given fractions across and down its box.
    pub fn point_in(&mut self, selector: &str, across: f64, down: f64) -> [f64; 2] {
        let point = self.eval(&format!(
            "{{ const element = document.querySelector({selector:?});
                element.scrollIntoView({{block: 'nearest'}});
                const box = element.getBoundingClientRect();
                [box.left + box.width * {across}, box.top + box.height * {down}] }}"
        ));
        let (x, y) = point.split_once(',').unwrap();
        [x, y].map(|number| number.parse().unwrap())
    }

    /// Moves the mouse.
    pub fn move_to(&mut self, point: [f64; 2]) {
        let button = if self.button_down { "left" } else { "none" };
        self.mouse("mouseMoved", point, &format!(r#""button":"{button}""#));
    }

    /// Presses the left button at `from`, moves to `to` by way of the middle, and lets go.
    pub fn drag(&mut self, from: [f64; 2], to: [f64; 2]) {
        self.set_button(true, from);
        self.move_to([0, 1].map(|axis| (from[axis] + to[axis]) / 2.));
        self.move_to(to);
        self.set_button(false, to);
    }

    /// Clicks the left button.
    pub fn click(&mut self, point: [f64; 2]) {
        self.set_button(true, point);
        self.set_button(false, point);
    }

    /// Moves to `point`, and there presses or releases the left button.
    pub fn set_button(&mut self, down: bool, point: [f64; 2]) {
        self.move_to(point);
        self.button_down = down;
        let kind = if down { "mousePressed" } else { "mouseReleased" };
        self.mouse(kind, point, r#""button":"left","clickCount":1"#);
    }

    /// Turns the wheel; a positive amount scrolls down.
    pub fn wheel(&mut self, point: [f64; 2], amount: f64) {
        self.mouse("mouseWheel", point, &format!(r#""deltaX":0,"deltaY":{amount}"#));
    }

    /// Presses and releases a key, named as in `KeyboardEvent.key`.
    pub fn key(&mut self, key: &str) {
        for kind in ["keyDown", "keyUp"] {
            self.call("Input.dispatchKeyEvent", &format!(r#""type":"{kind}","key":{key:?}"#));
        }
    }

    /// What the viewport shows, as the bytes of a PNG file.
    pub fn screenshot(&mut self) -> Vec<u8> {
        BASE64_STANDARD.decode(field(&self.call("Page.captureScreenshot", ""), "data")).unwrap()
    }

    fn mouse(&mut self, kind: &str, [x, y]: [f64; 2], rest: &str) {
        let buttons = u8::from(self.button_down);
        let event = format!(r#""type":"{kind}","x":{x},"y":{y},"buttons":{buttons},{rest}"#);
        self.call("Input.dispatchMouseEvent", &event);
    }

    /// Sends a command and gives its reply.
    fn call(&mut self, method: &str, parameters: &str) -> String {
        self.last_id += 1;
        let id = format!(r#"{{"id":{},"#, self.last_id);
        let session = self.session.as_ref().map(|session| format!(r#""sessionId":"{session}","#));
        let session = session.unwrap_or_default();
        let request = format!(r#"{id}{session}"method":"{method}","params":{{{parameters}}}}}"#);
        write!(self.process.stdin.as_ref().unwrap(), "{request}\0").expect("Chromium has quit");
        loop {
            let message = self.messages.recv_timeout(PATIENCE).expect("Chromium does not answer");
            let threw = message.starts_with(r#"{"method":"Runtime.exceptionThrown""#);
            assert!(!threw, "the page threw: {message}");
            if let Some(reply) = message.strip_prefix(&id) {
                assert!(!reply.starts_with(r#""error""#), "{method} failed: {reply}");
                return message;
            }
        }
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Chromium shuts down, helpers and all, when its input ends.
        drop(self.process.stdin.take());
        while self.messages.recv_timeout(Duration::from_secs(5)).is_ok() {}
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn find_chromium() -> Option<PathBuf> {
    std::env::var_os("CHROMIUM").map(PathBuf::from).or_else(|| {
        std::env::split_paths(&std::env::var_os("PATH")?)
            .flat_map(|folder| NAMES.map(|name| folder.join(name)))
            .find(|program| program.is_file())
    })
}

/// The first string under `key` in a message.
fn field<'a>(message: &'a str, key: &str) -> &'a str {
    let rest = message.split_once(&format!(r#""{key}":""#));
    let value = rest.and_then(|(_, rest)| rest.split('"').next());
    value.unwrap_or_else(|| panic!("no {key} in {message}"))
}
