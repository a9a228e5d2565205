//! The real world, for a running program: this process's streams, the file system and the clock.

mod terminal;

use std::ffi::OsString;
use std::fs::{self, File, OpenOptions};
use std::io::{self, IsTerminal, Read, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

use minic_stackvm::{Host, Stream};

use terminal::Terminal;

pub(crate) struct System {
    /// The program's name, then its arguments.
    arguments: Vec<Vec<u8>>,
    /// The date is taken once and then counted on, so that the time never goes back.
    started: (Duration, Instant),
    terminal: Option<Terminal>,
}

impl System {
    pub(crate) fn new(name: &str, arguments: &[OsString]) -> System {
        let arguments = arguments.iter().map(|argument| argument.as_encoded_bytes());
        System {
            arguments: std::iter::once(name.as_bytes()).chain(arguments).map(Vec::from).collect(),
            started: (SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default(), Instant::now()),
            terminal: None,
        }
    }
}

impl Host for System {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.terminal.iter_mut().for_each(Terminal::read_by_line);
        io::stdin().read(buffer)
    }

    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        match stream {
            Stream::Output => write_out(io::stdout().lock(), bytes),
            Stream::Errors => write_out(io::stderr().lock(), bytes),
        }
    }

    fn is_watched(&self) -> bool {
        io::stdout().is_terminal()
    }

    fn argument(&self, number: usize) -> Option<&[u8]> {
        self.arguments.get(number).map(Vec::as_slice)
    }

    fn open(&mut self, name: &[u8], how: &OpenOptions) -> io::Result<File> {
        how.open(path(name))
    }

    fn exists(&mut self, name: &[u8]) -> bool {
        fs::metadata(path(name)).is_ok_and(|found| !found.is_dir())
    }

    fn remove(&mut self, name: &[u8]) -> io::Result<()> {
        fs::remove_file(path(name))
    }

    fn rename(&mut self, old: &[u8], new: &[u8]) -> io::Result<()> {
        fs::rename(path(old), path(new))
    }

    fn now(&mut self) -> Duration {
        self.started.0 + self.started.1.elapsed()
    }

    fn sleep(&mut self, time: Duration) {
        std::thread::sleep(time);
    }

    fn open_terminal(&mut self) -> Option<(u16, u16)> {
        self.terminal = Terminal::open();
        self.terminal.as_ref().map(|terminal| terminal.size)
    }

    fn keys(&mut self) -> Option<Vec<u8>> {
        self.terminal.as_mut()?.keys()
    }
}

fn write_out(mut stream: impl Write + IsTerminal, bytes: &[u8]) -> io::Result<()> {
    // A Windows console refuses bytes that are not UTF-8.
    if cfg!(windows) && stream.is_terminal() {
        stream.write_all(String::from_utf8_lossy(bytes).as_bytes())?;
    } else {
        stream.write_all(bytes)?;
    }
    stream.flush()
}

#[cfg(unix)]
fn path(name: &[u8]) -> PathBuf {
    <OsString as std::os::unix::ffi::OsStringExt>::from_vec(name.to_vec()).into()
}

#[cfg(not(unix))]
fn path(name: &[u8]) -> PathBuf {
    String::from_utf8_lossy(name).into_owned().into()
}
