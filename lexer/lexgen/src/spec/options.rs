//! `%option`. Every option of flex is accepted; most only steer the C scanner.

use std::collections::HashMap;
use std::ops::Range;

use super::reader::{Read, Reader};
use crate::Problem;

/// The options that are on until `no` is put in front of them.
const ON_AT_FIRST: &str = "default input unput warn yywrap line unistd yy_push_state yy_pop_state yy_top_state \
    yy_scan_buffer yy_scan_bytes yy_scan_string yyalloc yyrealloc yyfree yyget_debug yyset_debug yyget_extra \
    yyset_extra yyget_leng yyget_text yyget_lineno yyset_lineno yyget_in yyset_in yyget_out yyset_out yyget_lval \
    yyset_lval yyget_lloc yyset_lloc yyget_column yyset_column";

const OFF_AT_FIRST: &str = "7bit 8bit align always-interactive array backup batch bison-bridge bison-locations \
    c++ case-insensitive debug ecs fast full interactive lex-compat posix-compat main meta-ecs never-interactive \
    perf-report read reentrant reject stack stdinit stdout tables-verify verbose yylineno yymore";

/// The options that are written `name="value"`.
const WITH_VALUE: &str = "extra-type header header-file outfile prefix tables-file yyclass";

/// Other names for an option, and whether they mean it or its opposite.
const SYNONYMS: [(&str, &str, bool); 4] = [
    ("caseless", "case-insensitive", true),
    ("caseful", "case-insensitive", false),
    ("case-sensitive", "case-insensitive", false),
    ("pointer", "array", false),
];

/// Options that turn another on or off.
const IMPLIED: [(&str, &str, bool); 4] = [
    ("main", "yywrap", false),
    ("bison-locations", "bison-bridge", true),
    ("lex-compat", "array", true),
    ("lex-compat", "yylineno", true),
];

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    given: HashMap<&'static str, Setting>,
}

#[derive(Clone, Debug)]
pub(crate) struct Setting {
    is_on: bool,
    pub(crate) value: String,
    pub(crate) span: Range<usize>,
}

impl Options {
    pub(crate) fn is_on(&self, name: &str) -> bool {
        debug_assert!(listed(name, &[ON_AT_FIRST, OFF_AT_FIRST]).is_some(), "no option is called {name}");
        self.given.get(name).map_or_else(|| listed(name, &[ON_AT_FIRST]).is_some(), |setting| setting.is_on)
    }

    /// The place where the spec turns `name` on, and the value that it gives.
    pub(crate) fn asked_for(&self, name: &str) -> Option<&Setting> {
        self.given.get(name).filter(|setting| setting.is_on)
    }

    pub(super) fn set(&mut self, name: &'static str, is_on: bool, span: Range<usize>) {
        self.given.insert(name, Setting { is_on, value: String::new(), span });
    }
}

fn listed(name: &str, lists: &[&'static str]) -> Option<&'static str> {
    lists.iter().flat_map(|list| list.split(' ')).find(|&known| known == name)
}

impl Reader<'_> {
    /// options → ('no'* name | name '=' string)*
    pub(super) fn options(&mut self) -> Read {
        self.skip_blanks();
        while !self.at_line_end() {
            self.option()?;
            self.skip_blanks();
        }
        self.finish_line();
        Ok(())
    }

    fn option(&mut self) -> Read {
        let span = self.take_while(|byte| byte.is_ascii_alphanumeric() || b"_-+".contains(&byte));
        if span.is_empty() {
            let help = "separate options with blanks alone, and put a comment on a line of its own";
            return Err(Problem::new(self.next_bytes(1), "this is not an option", help));
        }
        let written = self.shown(span.clone()).to_ascii_lowercase();
        let name = written.trim_start_matches("no");
        let is_on = ((written.len() - name.len()) / "no".len()).is_multiple_of(2);
        let synonym = SYNONYMS.iter().find(|synonym| synonym.0 == name);
        let (name, is_on) = synonym.map_or((name, is_on), |&(_, meant, same)| (meant, is_on == same));

        if let Some(name) = listed(name, &[ON_AT_FIRST, OFF_AT_FIRST]) {
            for &(_, implied, is_implied_on) in IMPLIED.iter().filter(|it| is_on && it.0 == name) {
                self.spec.options.set(implied, is_implied_on, span.clone());
            }
            self.spec.options.set(name, is_on, span);
        } else if let Some(name) = listed(name, &[WITH_VALUE]) {
            let Some(value) = self.option_value() else {
                let help = format!("write `{name}=\"…\"`, with the quotes");
                return Err(Problem::new(span, format!("the option `{name}` needs a value"), help));
            };
            if name == "prefix" && !value.chars().all(|c| c.is_ascii_alphanumeric() || c == '_') {
                let help = "it starts the scanner's names in C, so use only letters, digits and `_`";
                return Err(Problem::new(span, format!("`{value}` cannot be a prefix"), help));
            }
            self.spec.options.given.insert(name, Setting { is_on, value, span });
        } else if !name.is_empty() {
            let help = "the usual ones are noyywrap, yylineno, case-insensitive, nodefault, nounput, noinput and stack";
            return Err(Problem::new(span, format!("there is no option `{written}`"), help));
        }
        Ok(())
    }

    fn option_value(&mut self) -> Option<String> {
        for expected in ["=", "\""] {
            self.skip_blanks();
            if !self.eat(expected) {
                return None;
            }
        }
        let value = self.take_while(|byte| byte != b'"' && byte != b'\n');
        self.eat("\"").then(|| self.shown(value))
    }
}
