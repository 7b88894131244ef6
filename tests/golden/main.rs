//! Comparing pictures, suites, reports and the assertion.

#![cfg(all(feature = "cli", unix))]

#[path = "../browser/mod.rs"]
mod browser;

#[test]
fn the_browser_takes_real_input() {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("a page.html");
    std::fs::write(&page, "<meta charset=utf-8><input type=range value=0><p>é</p>").unwrap();
    let Some(mut browser) = browser::Browser::open(&page) else { return };
    let [from, to] = [0.05, 1.].map(|across| browser.point_in("input", across, 0.5));
    browser.drag(from, to);
    assert_eq!(browser.eval("document.querySelector('input').value"), "100");
    assert_eq!(browser.eval("document.querySelector(\"p\").textContent"), "é");
}
