//! Compiler directives, such as `{$I-}` and `{$mode objfpc}`.

use minic_scanner::Span;

use super::TokenStream;
use crate::diagnostic::{Cause, Diagnostic};
use crate::mistakes::left_out;

/// The directives that change what code is emitted.
#[derive(Clone, Copy)]
pub(crate) struct Switches {
    /// `$R`: a value that does not fit its variable is an error, and is not wrapped.
    pub range_checks: bool,
    /// `$Q`: the same for a result that does not fit 64 bits.
    pub overflow_checks: bool,
    /// `$I`: a failure of input or output is an error, and is not left for `ioresult`.
    pub io_checks: bool,
    /// `$H`: `string` means `ansistring`.
    pub long_strings: bool,
    /// `$B`: `and` and `or` evaluate both operands.
    pub complete_booleans: bool,
    /// `$C`: `assert` is obeyed.
    pub assertions: bool,
    /// `$mode tp` and its kin: inside a function, its bare name is a call and not the result.
    pub bare_name_calls: bool,
    /// `$mode objfpc` and `delphi`: inside a function, `result` is its result.
    pub result_variable: bool,
    /// `$mode delphi`: `p.x` means `p^.x`.
    pub implicit_dereference: bool,
}

impl Default for Switches {
    fn default() -> Switches {
        Switches {
            range_checks: true,
            overflow_checks: true,
            io_checks: true,
            long_strings: false,
            complete_booleans: false,
            assertions: false,
            bare_name_calls: false,
            result_variable: true,
            implicit_dereference: false,
        }
    }
}

impl Switches {
    pub(super) fn named(&mut self, name: &str) -> Option<&mut bool> {
        match name {
            "r" | "rangechecks" => Some(&mut self.range_checks),
            "q" | "overflowchecks" => Some(&mut self.overflow_checks),
            "i" | "iochecks" => Some(&mut self.io_checks),
            "h" | "longstrings" => Some(&mut self.long_strings),
            "b" | "booleval" => Some(&mut self.complete_booleans),
            "c" | "assertions" => Some(&mut self.assertions),
            _ => None,
        }
    }
}

/// These steer a native compiler or its messages, and mean nothing to an interpreter.
const HARMLESS: &str = "align apptype asmmode calling codepage coperators debuginfo description extendedsyntax \
    goto hint hints info inline localsymbols macro maxstacksize memory message minstacksize modeswitch note notes \
    openstrings optimization packrecords region endregion resource s smartlink stackframes typedaddress \
    varstringchecks version warn warning warnings writeableconst";

impl TokenStream<'_> {
    pub(super) fn directive(&mut self, span: Span) {
        let text = String::from_utf8_lossy(self.source.slice(span)).to_ascii_lowercase();
        let text = text.trim_start_matches(['{', '(', '*', '$']);
        let text = text.strip_suffix("*)").or(text.strip_suffix('}')).unwrap_or(text);
        let (name, argument) =
            text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
        let argument = argument.trim();

        match self.conditionals.directive(name, argument, span, self.at_scanner) {
            Ok(false) if !self.conditionals.skipping() => self.obey(name, argument, span),
            Ok(_) => {}
            Err(mistake) => self.complaints.push_back(mistake),
        }
    }

    fn obey(&mut self, name: &str, argument: &str, span: Span) {
        if argument.starts_with(['+', '-']) || matches!(argument, "on" | "off") {
            // One directive may set several: {$R+,Q-}
            let mut settings = argument.split(',').map(str::trim);
            let first = (name, settings.next().unwrap_or_default());
            let others = settings.filter_map(|it| it.split_at_checked(1));
            for (name, setting) in [first].into_iter().chain(others) {
                match self.at_scanner.named(name) {
                    Some(switch) => *switch = setting.starts_with('+') || setting == "on",
                    None => self.ignore(name, span),
                }
            }
        } else if name == "mode" {
            self.at_scanner.bare_name_calls = !matches!(argument, "fpc" | "objfpc" | "default");
            self.at_scanner.long_strings = argument.starts_with("delphi");
            self.at_scanner.implicit_dereference = argument.starts_with("delphi");
            self.at_scanner.result_variable = argument.starts_with("delphi") || argument == "objfpc";
        } else if name == "push" {
            self.pushed.push(self.at_scanner);
        } else if name == "pop" {
            self.at_scanner = self.pushed.pop().unwrap_or(self.at_scanner);
        } else if matches!(name, "i" | "include") {
            self.complaints.push_back(left_out(
                span,
                "including another file",
                "paste that file's text here",
            ));
        } else {
            self.ignore(name, span);
        }
    }

    fn ignore(&mut self, name: &str, span: Span) {
        if name.len() != 1 && !HARMLESS.split_whitespace().any(|it| it == name) {
            let message = format!("the directive `${name:.40}` is unknown, and has no effect");
            let help = "check its spelling; if this is a comment, put a blank before the `$`";
            self.complaints.push_back(Diagnostic::new(Cause::Doubt, span, message, help));
        }
    }
}
