//! Drives a headless Chromium through its DevTools protocol: JSON messages on a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};
use std::{env, thread};

use serde_json::{Value, json};

use crate::desk::Desk;

const PATIENCE: Duration = Duration::from_secs(60);
const FLAGS: &str = "--headless --remote-debugging-pipe --disable-gpu --disable-quic --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync";

/// A browser with one tab.
pub struct Chromium {
    process: Child,
    messages: Receiver<Value>,
    sent: u64,
    tab: Value,
    /// What the tab has reported since its page was opened.
    events: Vec<Value>,
    desk: Desk,
}

impl Chromium {
    /// Starts the program named by `CHROMIUM`, or else `chromium`.
    pub fn start() -> Self {
        let desk = Desk::new();
        let is_root = desk.path(".").metadata().unwrap().uid() == 0;
        let mut process = Command::new("sh")
            // Chromium reads from descriptor 3 and writes to 4.
            .args(["-c", r#"exec "$0" "$@" 3<&0 4>&1 >/dev/null"#])
            .arg(env::var_os("CHROMIUM").unwrap_or("chromium".into()))
            .args(FLAGS.split(' '))
            .arg(format!(
                "--user-data-dir={}",
                desk.path("profile").display()
            ))
            // It refuses to run as root with its sandbox on.
            .args(is_root.then_some("--no-sandbox"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let output = BufReader::new(process.stdout.take().unwrap());
        let (sender, messages) = channel();
        thread::spawn(move || {
            for message in output.split(0).map_while(Result::ok) {
                _ = sender.send(serde_json::from_slice(&message).unwrap());
            }
        });
        let mut browser = Self {
            process,
            messages,
            sent: 0,
            tab: Value::Null,
            events: Vec::new(),
            desk,
        };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}));
        let request = json!({"targetId": target["targetId"], "flatten": true});
        browser.tab = browser.call("Target.attachToTarget", request)["sessionId"].take();
        for domain in ["Page", "Runtime", "Log", "Network"] {
            browser.call(&format!("{domain}.enable"), json!({}));
        }
        browser
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.sent += 1;
        let mut request = json!({"id": self.sent, "method": method, "params": params});
        if !self.tab.is_null() {
            request["sessionId"] = self.tab.clone();
        }
        // If this fails, so does the wait for the answer, with a better message.
        _ = write!(self.process.stdin.as_ref().unwrap(), "{request}\0");
        loop {
            let message = self.messages.recv_timeout(PATIENCE);
            let mut message = message
                .expect("Chromium does not answer: run .ci/page, or set CHROMIUM to its path");
            if message["id"] == self.sent {
                assert!(message["error"].is_null(), "{request}: {message}");
                return message["result"].take();
            }
            self.events.push(message);
        }
    }

    /// Saves the page and opens the file, in a window so many pixels wide.
    pub fn open(&mut self, page: &str, width: u32) {
        let window =
            json!({"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": false});
        self.call("Emulation.setDeviceMetricsOverride", window);
        let name = format!("{}.html", self.sent);
        self.desk.write(&name, page);
        self.events.clear();
        let url = format!("file://{}", self.desk.path(&name).display());
        self.call("Page.navigate", json!({"url": url}));
        self.wait_until(&format!(
            "location.href.endsWith('/{name}') && document.readyState === 'complete'"
        ));
    }

    pub fn evaluate(&mut self, expression: &str) -> Value {
        let request =
            json!({"expression": expression, "returnByValue": true, "awaitPromise": true});
        let mut answer = self.call("Runtime.evaluate", request);
        assert!(
            answer["exceptionDetails"].is_null(),
            "{expression}: {answer}"
        );
        answer["result"]["value"].take()
    }

    pub fn wait_until(&mut self, condition: &str) {
        let start = Instant::now();
        while self.evaluate(condition) != true {
            assert!(start.elapsed() < PATIENCE, "never true: {condition}");
            thread::sleep(Duration::from_millis(20));
        }
    }

    /// The text that can be seen in each element that `selector` finds.
    pub fn texts(&mut self, selector: &str) -> Vec<String> {
        let all = format!(
            "[...document.querySelectorAll({selector:?})].map(node => node.innerText ?? node.textContent)"
        );
        serde_json::from_value(self.evaluate(&all)).unwrap()
    }

    pub fn press(&mut self, key: &str) {
        let keys = [
            " ",
            "PageUp",
            "PageDown",
            "End",
            "Home",
            "ArrowLeft",
            "ArrowUp",
            "ArrowRight",
        ];
        let code = 32 + keys.iter().position(|&other| other == key).unwrap();
        let text = if key == " " { key } else { "" };
        for kind in ["keyDown", "keyUp"] {
            let event =
                json!({"type": kind, "key": key, "text": text, "windowsVirtualKeyCode": code});
            self.call("Input.dispatchKeyEvent", event);
        }
    }

    /// Clicks in the middle of an element.
    pub fn click(&mut self, selector: &str) {
        let bounds = self.evaluate(&format!(
            "document.querySelector({selector:?}).getBoundingClientRect().toJSON()"
        ));
        let middle = |start: &str, size: &str| {
            bounds[start].as_f64().unwrap() + bounds[size].as_f64().unwrap() / 2.0
        };
        let (x, y) = (middle("x", "width"), middle("y", "height"));
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    /// Everything on the console, and every request but that for the page itself.
    pub fn complaints(&self) -> Vec<&Value> {
        let is_complaint = |event: &&Value| match event["method"].as_str().unwrap() {
            "Runtime.exceptionThrown" | "Runtime.consoleAPICalled" | "Log.entryAdded" => true,
            "Network.requestWillBeSent" => {
                event["params"]["request"]["url"] != event["params"]["documentURL"]
            }
            _ => false,
        };
        self.events.iter().filter(is_complaint).collect()
    }
}

impl Drop for Chromium {
    fn drop(&mut self) {
        // Chromium shuts down, children and all, when its pipe is closed, which `wait` does first.
        _ = self.process.wait();
    }
}
