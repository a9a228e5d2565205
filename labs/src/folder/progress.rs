//! The progress file: one fact a line, `passed LAB FINGERPRINT` or `hints LAB COUNT`.
//!
//! Lines that this release does not know are kept as they are, for the release that wrote them.

use std::fs;
use std::path::Path;

use super::make_parent;
use crate::work::read_text;
use crate::{Error, Lab};

const FILE: &str = ".minic/progress";

pub(super) struct Progress {
    lines: Vec<String>,
}

impl Progress {
    /// A missing or damaged file is no progress, which checking again restores.
    pub(super) fn load(root: &Path) -> Self {
        Self { lines: read_text(&root.join(FILE)).unwrap_or_default().lines().map(str::to_owned).collect() }
    }

    pub(super) fn save(&self, root: &Path) -> Result<(), Error> {
        let path = root.join(FILE);
        make_parent(&path)?;
        // `watch` may be reading in another terminal, so the file is replaced whole.
        let draft = path.with_extension(std::process::id().to_string());
        fs::write(&draft, self.lines.join("\n") + "\n")
            .and_then(|()| fs::rename(&draft, &path))
            .map_err(Error::at(&path))
    }

    pub(super) fn passed(&self, lab: &Lab) -> Option<u64> {
        self.get("passed", lab)
    }

    pub(super) fn set_passed(&mut self, lab: &Lab, fingerprint: Option<u64>) {
        self.set("passed", lab, fingerprint);
    }

    pub(super) fn hints(&self, lab: &Lab) -> usize {
        self.get("hints", lab).unwrap_or(0) as usize
    }

    pub(super) fn set_hints(&mut self, lab: &Lab, count: usize) {
        self.set("hints", lab, Some(count as u64));
    }

    fn get(&self, fact: &str, lab: &Lab) -> Option<u64> {
        let key = format!("{fact} {} ", lab.name());
        self.lines.iter().find_map(|line| line.strip_prefix(&key)?.parse().ok())
    }

    fn set(&mut self, fact: &str, lab: &Lab, value: Option<u64>) {
        let key = format!("{fact} {} ", lab.name());
        self.lines.retain(|line| !line.is_empty() && !line.starts_with(&key));
        self.lines.extend(value.map(|value| format!("{key}{value}")));
    }
}
