//! The standard routines, a module for each family. This one says which routine is where.

mod arrays;
mod console;
mod conversions;
mod dates;
mod decimal;
mod files;
mod format;
mod keyboard;
mod numbers;
mod random;
mod records;
mod screen;
mod sets;
mod strings;
mod system;
mod text_files;

pub(crate) use console::Console;
pub(crate) use files::Files;
pub(crate) use numbers::{to_integer, try_function};
pub(crate) use random::Random;

use crate::error::{Outcome, Stop};
use crate::memory::{Room, address};
use crate::runtime::Runtime;
use crate::{Ordinal, Shape, ShapeId, Standard};

/// No routine takes more arguments than this.
const MOST_ARGUMENTS: usize = 6;

/// A routine's arguments, followed by zeros.
pub(crate) type Arguments = [i64; MOST_ARGUMENTS];

/// The address that a routine gives, if that is all it does.
pub(crate) fn constant_address(routine: Standard) -> Option<i64> {
    match routine {
        Standard::Input => Some(address::INPUT),
        Standard::Output => Some(address::OUTPUT),
        Standard::ErrorOutput => Some(address::ERROR_OUTPUT),
        Standard::RandomSeed => Some(address::RANDOM_SEED),
        Standard::ExitCode => Some(address::EXIT_CODE),
        Standard::TextAttribute => Some(address::TEXT_ATTRIBUTE),
        _ => None,
    }
}

/// Whether a routine makes a number from one or two, and touches nothing else.
pub(crate) fn is_on_numbers(routine: Standard) -> bool {
    matches!(family(routine), Family::Numbers)
}

/// The constant string of one character.
pub(crate) fn character_string(character: i64) -> i64 {
    address::CHARACTERS + 2 * (character & 0xff)
}

impl Runtime<'_> {
    /// `std`, or `try`. A routine with no result gives 0.
    #[inline(always)]
    pub(crate) fn standard(
        &mut self,
        routine: Standard,
        arguments: &Arguments,
        is_tried: bool,
    ) -> Outcome<i64> {
        if self.write_plainly(routine, arguments) {
            Ok(0)
        } else {
            self.call_routine(routine, arguments, is_tried)
        }
    }

    fn call_routine(&mut self, routine: Standard, arguments: &Arguments, is_tried: bool) -> Outcome<i64> {
        let family = family(routine);
        if !matches!(family, Family::TextFiles | Family::Files | Family::Records) {
            return self.dispatch(family, routine, arguments);
        }
        // As in Free Pascal, nothing more is read or written until `io_result` has taken a failure's code.
        let outcome = match self.files.failure.take() {
            None => self.dispatch(family, routine, arguments),
            Some(failure) if is_tried => Err(failure),
            Some(failure) => Err(unasked(failure)),
        };
        match outcome {
            Err(failure) if is_tried && failure.io_code().is_some() => {
                self.files.failure = Some(failure);
                Ok(failed_result(routine))
            }
            _ => outcome,
        }
    }

    #[inline(always)]
    fn dispatch(&mut self, family: Family, routine: Standard, arguments: &Arguments) -> Outcome<i64> {
        match family {
            Family::TextFiles => text_files::call(self, routine, arguments),
            Family::Files => files::call(self, routine, arguments),
            Family::Records => records::call(self, routine, arguments),
            Family::Numbers => numbers::call(routine, arguments),
            Family::Random => random::call(self, routine, arguments),
            Family::Strings => strings::call(self, routine, arguments),
            Family::Conversions => conversions::call(self, routine, arguments),
            Family::Sets => sets::call(&mut self.memory, routine, arguments),
            Family::Arrays => arrays::call(self, routine, arguments),
            Family::System => system::call(self, routine, arguments),
            Family::Dates => dates::call(self, routine, arguments),
            Family::Screen => screen::call(self, routine, arguments),
        }
    }

    /// The shape that `push type` stood for.
    fn shape_numbered(&self, number: i64) -> Outcome<(ShapeId, &'_ Shape)> {
        let shape = usize::try_from(number).ok().and_then(|number| self.program.shapes.get(number));
        shape.map(|shape| (ShapeId(number as u32), shape)).ok_or_else(|| wrong_type("a type"))
    }

    fn ordinal_numbered(&self, number: i64) -> Outcome<Ordinal> {
        match self.shape_numbered(number)?.1 {
            Shape::Ordinal(range) => Ok(range.clone()),
            _ => Err(wrong_type("an ordinal type")),
        }
    }

    fn room_numbered(&self, number: i64) -> Outcome<Room> {
        match *self.shape_numbered(number)?.1 {
            Shape::String { capacity, long } => Ok(Room { capacity, long }),
            _ => Err(wrong_type("a string type")),
        }
    }

    /// Passes on all output, closes the files, and leaves the terminal's colours as they were.
    pub(crate) fn shut_down(&mut self) -> Outcome {
        let closed = self.files.close_all();
        self.console.close().and(closed)
    }
}

/// What a routine gives when it fails under `try`: a loop that waits for the end of a file must end.
fn failed_result(routine: Standard) -> i64 {
    matches!(routine, Standard::Eof | Standard::Eoln | Standard::SeekEof | Standard::SeekEoln).into()
}

fn unasked(failure: Stop) -> Stop {
    failure.help("this happened earlier, under {$I-}, and `ioresult` was not called to clear it")
}

fn wrong_type(wanted: &str) -> Stop {
    Stop::fault(format!("the routine needs {wanted}")).help("`push type T` pushes one")
}

fn misrouted(routine: Standard) -> ! {
    unreachable!("`{}` belongs to another family", routine.name())
}

#[derive(Clone, Copy)]
enum Family {
    TextFiles,
    Files,
    Records,
    Numbers,
    Random,
    Strings,
    Conversions,
    Sets,
    Arrays,
    System,
    Dates,
    Screen,
}

#[rustfmt::skip]
fn family(routine: Standard) -> Family {
    use Standard::*;
    match routine {
        WriteInteger | WriteUnsigned | WriteReal | WriteBoolean | WriteChar | WriteString | WriteEnumeration
        | WriteLine | ReadInteger | ReadUnsigned | ReadReal | ReadChar | ReadEnumeration | ReadString
        | ReadChars | ReadLine | Eoln | SeekEof | SeekEoln | Flush => Family::TextFiles,

        Reset | Rewrite | Append | Close | Eof | Erase | Rename => Family::Files,

        ReadRecord | WriteRecord | Seek | FilePosition | FileSize | Truncate => Family::Records,

        Abs | AbsReal | Sqrt | Sin | Cos | Tan | Arcsin | Arccos | Arctan | Arctan2 | Sinh | Cosh | Tanh | Exp
        | Ln | Log10 | Log2 | LogN | Hypot | Power | PowerInteger | DegreesToRadians | RadiansToDegrees | Trunc
        | Round | RoundTo | Floor | Ceil | Int | Frac | Sign | Min | Max | MinReal | MaxReal
        | FloatUnsigned => Family::Numbers,

        Random | RandomLarge | RandomReal | RandomRange | Randomize => Family::Random,

        CharString | Concat | ConcatLong | Substring | Position | Insert | Delete | Resize | UpperChar
        | LowerChar | Upper | Lower | Trim | TrimLeft | TrimRight | Left | Right | Reverse | Repeat | Replace
        | Quote | CompareStrings | CompareText | CharsToString | StringToChars => Family::Strings,

        StrInteger | StrUnsigned | StrReal | StrBoolean | StrEnumeration | ValInteger | ValUnsigned | ValReal
        | ValEnumeration | StrToInt | StrToIntDefault | StrToFloat | StrToFloatDefault | TryStrToInt
        | TryStrToFloat | FloatToStr | FloatToStrF | FormatFloat | Format | Hexadecimal | HexDigits
        | BinaryDigits => Family::Conversions,

        SetInclude | SetIncludeRange | SetExclude | SetUnion | SetIntersection | SetDifference
        | SetSymmetricDifference | SetContains => Family::Sets,

        SetLength | Slice | Fill => Family::Arrays,

        Input | Output | ErrorOutput | RandomSeed | ExitCode | TextAttribute | Assign | IoResult | FileExists
        | DeleteFile | RenameFile | Exit | RunError | Assert | ArgumentCount | Argument | Milliseconds
        | Sleep => Family::System,

        Now | IsLeapYear | EncodeDate | EncodeTime | DatePart | FormatDate => Family::Dates,

        OpenScreen | ClearScreen | ClearLine | InsertLine | DeleteLine | GotoXy | WhereX | WhereY | Window
        | WindowEdge | ScreenWidth | ScreenHeight | TextColor | TextBackground | HighVideo | LowVideo
        | NormalVideo | CursorOn | CursorOff | Delay | KeyPressed | ReadKey => Family::Screen,
    }
}
