//! Drives a page in headless Chromium, over the DevTools protocol on a pipe.
//!
//! A test that uses it is `#[ignore = "needs chromium"]`. It is included beside `common`, as
//! `#[path = "../browser/mod.rs"] mod browser;`.

#![allow(dead_code, reason = "each test file is a crate of its own, and uses only some of this")]

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use minic_automata::Json;

use crate::common::Scratch;

/// Only a browser that has hung takes this long.
const PATIENCE: Duration = Duration::from_secs(90);

const FLAGS: &str = "--headless --remote-debugging-pipe --disable-gpu --disable-quic --no-first-run \
                     --disable-background-networking --disable-component-update --disable-sync";

/// Chromium reads commands from descriptor 3 and answers on 4, which takes a shell to arrange. It will not start
/// as root with its sandbox on.
const LAUNCH: &str =
    r#"[ "$(id -u)" = 0 ] && set -- "$@" --no-sandbox; exec "$@" 3<&0 4>&1 </dev/null >/dev/null"#;

pub(crate) struct Browser {
    process: Child,
    messages: Receiver<Json>,
    last_id: u32,
    /// The tab's session, as a member of a command.
    session: String,
    /// The last navigation that has finished loading.
    loaded: String,
    complaints: Vec<String>,
    _profile: Scratch,
}

impl Browser {
    /// Opens a file in a window of 1366 by 768, in light colours.
    pub(crate) fn open(page: &Path) -> Browser {
        let profile = Scratch::new();
        let mut command = Command::new("sh");
        command.args(["-c", LAUNCH, "sh"]).arg(chromium()).args(FLAGS.split_whitespace());
        command.arg(format!("--user-data-dir={}", profile.path().display()));
        let mut process =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let (answers, (sender, messages)) = (BufReader::new(process.stdout.take().unwrap()), channel());
        std::thread::spawn(move || {
            let mut texts = answers.split(0).map_while(Result::ok);
            texts.try_for_each(|text| sender.send(Json::parse(&String::from_utf8_lossy(&text)).unwrap()))
        });
        let (session, complaints) = (String::new(), Vec::new());
        let mut browser = Browser {
            process,
            messages,
            last_id: 0,
            session,
            loaded: String::new(),
            complaints,
            _profile: profile,
        };

        let tab = browser.call("Target.createTarget", r#""url": "about:blank""#);
        let attach = format!(r#""targetId": {}, "flatten": true"#, quoted(text_at(&tab, &["targetId"])));
        let attached = browser.call("Target.attachToTarget", &attach);
        browser.session = format!(r#", "sessionId": {}"#, quoted(text_at(&attached, &["sessionId"])));
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), "");
        }
        browser.call("Page.setLifecycleEventsEnabled", r#""enabled": true"#);
        browser.resize(1366, 768);
        browser.prefer("light");
        browser.visit(page);
        browser
    }

    /// Opens another file in the same tab.
    pub(crate) fn visit(&mut self, page: &Path) {
        let url = format!("file://{}", page.canonicalize().unwrap().display());
        let navigation = self.call("Page.navigate", &format!(r#""url": {}"#, quoted(&url)));
        while self.loaded != text_at(&navigation, &["loaderId"]) {
            self.receive();
        }
    }

    /// The value of a JavaScript expression, as `String(…)` writes it. An exception fails the test.
    #[track_caller]
    pub(crate) fn eval(&mut self, expression: &str) -> String {
        let reply = self.call(
            "Runtime.evaluate",
            &format!(r#""expression": {}"#, quoted(&format!("String({expression})"))),
        );
        assert!(reply.get("exceptionDetails").is_none(), "`{expression}` threw {reply:?}");
        text_at(&reply, &["result", "value"]).to_owned()
    }

    /// The text of each element that `selector` matches and that can be seen.
    #[track_caller]
    pub(crate) fn texts(&mut self, selector: &str) -> Vec<String> {
        let seen = "it => it.checkVisibility({visibilityProperty: true})";
        let all = format!("[...document.querySelectorAll({})].filter({seen})", quoted(selector));
        let texts =
            Json::parse(&self.eval(&format!("JSON.stringify({all}.map(it => it.textContent))"))).unwrap();
        texts.as_array().unwrap().iter().map(|text| text.as_str().unwrap().to_owned()).collect()
    }

    /// Presses a key by its name in JavaScript: `ArrowRight`, `End`, `Enter`, `n`.
    pub(crate) fn press(&mut self, key: &str) {
        let codes = [("Backspace", 8), ("Tab", 9), ("Enter", 13), ("Escape", 27)];
        let code = codes.iter().find(|(name, _)| *name == key).map_or(0, |(_, code)| *code);
        let typed = if key == "Enter" {
            "\r"
        } else if key.chars().count() == 1 {
            key
        } else {
            ""
        };
        let key = format!(r#""key": {}, "windowsVirtualKeyCode": {code}"#, quoted(key));
        self.call(
            "Input.dispatchKeyEvent",
            &format!(r#""type": "keyDown", "text": {}, {key}"#, quoted(typed)),
        );
        self.call("Input.dispatchKeyEvent", &format!(r#""type": "keyUp", {key}"#));
    }

    pub(crate) fn type_text(&mut self, text: &str) {
        text.chars().for_each(|c| self.press(&c.to_string()));
    }

    /// Moves the pointer to the middle of the first element that `selector` matches.
    #[track_caller]
    pub(crate) fn hover(&mut self, selector: &str) {
        self.mouse(selector, &["mouseMoved"]);
    }

    #[track_caller]
    pub(crate) fn click(&mut self, selector: &str) {
        self.mouse(selector, &["mouseMoved", "mousePressed", "mouseReleased"]);
    }

    pub(crate) fn resize(&mut self, width: u32, height: u32) {
        let size =
            format!(r#""width": {width}, "height": {height}, "deviceScaleFactor": 1, "mobile": false"#);
        self.call("Emulation.setDeviceMetricsOverride", &size);
    }

    /// Sets the system's colours to `light` or `dark`.
    pub(crate) fn prefer(&mut self, scheme: &str) {
        let features = format!(r#""features": [{{"name": "prefers-color-scheme", "value": "{scheme}"}}]"#);
        self.call("Emulation.setEmulatedMedia", &features);
    }

    /// Saves the window as `name.png` in the folder that `MINIC_SCREENSHOTS` names, if it is set.
    pub(crate) fn screenshot(&mut self, name: &str) {
        let Some(folder) = std::env::var_os("MINIC_SCREENSHOTS") else { return };
        let image = from_base64(text_at(&self.call("Page.captureScreenshot", ""), &["data"]));
        std::fs::write(Path::new(&folder).join(format!("{name}.png")), image).unwrap();
    }

    /// Every exception, console message and attempt to fetch something so far.
    pub(crate) fn complaints(&mut self) -> Vec<String> {
        self.eval("'all earlier events have arrived'");
        self.complaints.clone()
    }

    #[track_caller]
    fn mouse(&mut self, selector: &str, events: &[&str]) {
        let middle = "it => { it.scrollIntoView({block: 'nearest'}); const box = it.getBoundingClientRect(); \
                      return `\"x\": ${box.x + box.width / 2}, \"y\": ${box.y + box.height / 2}` }";
        let place = self.eval(&format!("({middle})(document.querySelector({}))", quoted(selector)));
        for event in events {
            let button = if *event == "mouseMoved" { "none" } else { "left" };
            let details = format!(r#""type": "{event}", {place}, "button": "{button}", "clickCount": 1"#);
            self.call("Input.dispatchMouseEvent", &details);
        }
    }

    /// Sends a command, whose parameters are the members of a JSON object, and waits for its result.
    fn call(&mut self, method: &str, parameters: &str) -> Json {
        self.last_id += 1;
        let command = format!(
            r#"{{"id": {}, "method": "{method}", "params": {{{parameters}}}{}}}"#,
            self.last_id, self.session
        );
        write!(self.process.stdin.as_ref().unwrap(), "{command}\0").expect("Chromium is running");
        loop {
            let message = self.receive();
            if message.get("id").and_then(Json::as_u32) == Some(self.last_id) {
                return message
                    .get("result")
                    .unwrap_or_else(|| panic!("{method} failed: {message:?}"))
                    .clone();
            }
        }
    }

    fn receive(&mut self) -> Json {
        let message = self.messages.recv_timeout(PATIENCE).expect("Chromium answers");
        let is_complaint = match text_at(&message, &["method"]) {
            "Runtime.exceptionThrown" | "Runtime.consoleAPICalled" | "Log.entryAdded" => true,
            "Network.requestWillBeSent" => text_at(&message, &["params", "type"]) != "Document",
            "Page.lifecycleEvent" if text_at(&message, &["params", "name"]) == "load" => {
                self.loaded = text_at(&message, &["params", "loaderId"]).to_owned();
                false
            }
            _ => false,
        };
        self.complaints.extend(is_complaint.then(|| format!("{message:?}")));
        message
    }
}

impl Drop for Browser {
    /// Chromium ends, with its children, when its pipe closes.
    fn drop(&mut self) {
        drop(self.process.stdin.take());
        while self.messages.recv_timeout(Duration::from_secs(10)).is_ok() {}
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

fn chromium() -> PathBuf {
    let folders: Vec<PathBuf> =
        std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default()).collect();
    let names = ["chromium", "chromium-browser", "google-chrome"];
    let mut candidates = names.iter().flat_map(|name| folders.iter().map(move |folder| folder.join(name)));
    candidates.find(|path| path.is_file()).expect("chromium is on PATH")
}

/// The string down a path of members, or nothing.
fn text_at<'a>(json: &'a Json, path: &[&str]) -> &'a str {
    path.iter().try_fold(json, |json, name| json.get(name)).and_then(Json::as_str).unwrap_or_default()
}

/// A string in JSON and in JavaScript.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect::<String>())
}

fn from_base64(text: &str) -> Vec<u8> {
    const DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let digits: Vec<usize> = text.chars().filter_map(|c| DIGITS.find(c)).collect();
    let bytes = |four: &[usize]| {
        let bits =
            four.iter().zip([18, 12, 6, 0]).map(|(&digit, shift)| (digit as u32) << shift).sum::<u32>();
        bits.to_be_bytes()[1..four.len()].to_vec()
    };
    digits.chunks(4).flat_map(bytes).collect()
}
