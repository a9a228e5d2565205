//! The standard routines that `std` calls. Each means what Free Pascal's routine of that purpose means.

macro_rules! standard_routines {
    ($($(#[$doc:meta])* $variant:ident $name:literal ($($argument:ident)*) $(-> $result:ident)?;)*) => {
        /// A standard routine. Its arguments are pushed from left to right.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Standard {
            $(
                #[doc = concat!("`", $name, "`:", $(" ", stringify!($argument),)* " →" $(, " ", stringify!($result))?, ".")]
                $(#[$doc])*
                $variant,
            )*
        }

        impl Standard {
            pub(crate) const ALL: &[Standard] = &[$(Self::$variant,)*];

            /// Its name in the text form.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// How many cells it pops.
            pub fn arguments(self) -> usize {
                match self { $(Self::$variant => <[&str]>::len(&[$(stringify!($argument)),*]),)* }
            }

            /// Whether it pushes a cell.
            pub fn has_result(self) -> bool {
                self.result().is_some()
            }

            /// The word for what it pushes.
            pub(crate) fn result(self) -> Option<&'static str> {
                Some(match self { $(Self::$variant => concat!($(stringify!($result))?),)* }).filter(|word| !word.is_empty())
            }
        }
    };
}

standard_routines! {
    // Text files. `file` is the address of a file variable; a width of 0 is no padding.
    /// The variable that holds standard input; it can be assigned and reset like any other.
    Input "input" () -> file;
    /// The same for standard output.
    Output "output" () -> file;
    /// The same for standard error.
    ErrorOutput "error_output" () -> file;
    WriteInteger "write_integer" (file value width);
    WriteUnsigned "write_unsigned" (file value width);
    /// A width of -32767 and decimals of -1 mean that they were not given.
    WriteReal "write_real" (file value width decimals);
    WriteBoolean "write_boolean" (file value width);
    WriteChar "write_char" (file value width);
    WriteString "write_string" (file string width);
    WriteEnumeration "write_enumeration" (file value width type);
    WriteLine "write_line" (file);
    ReadInteger "read_integer" (file) -> value;
    ReadUnsigned "read_unsigned" (file) -> value;
    ReadReal "read_real" (file) -> value;
    ReadChar "read_char" (file) -> value;
    ReadEnumeration "read_enumeration" (file type) -> value;
    ReadString "read_string" (destination file type);
    /// Reads into an array of characters.
    ReadChars "read_chars" (first count file);
    ReadLine "read_line" (file);
    Eoln "eoln" (file) -> truth;
    SeekEof "seek_eof" (file) -> truth;
    SeekEoln "seek_eoln" (file) -> truth;
    Flush "flush" (file);
    Append "append" (file);

    // Files of either kind.
    /// An empty name is the console.
    Assign "assign" (file name);
    /// The type is the file's own shape.
    Reset "reset" (file type);
    Rewrite "rewrite" (file type);
    Close "close" (file);
    Eof "eof" (file) -> truth;
    Erase "erase" (file);
    Rename "rename" (file name);
    IoResult "io_result" () -> code;
    FileExists "file_exists" (name) -> truth;
    DeleteFile "delete_file" (name) -> truth;
    RenameFile "rename_file" (old new) -> truth;

    // Files of records.
    ReadRecord "read_record" (file destination);
    WriteRecord "write_record" (file source);
    Seek "seek" (file position);
    FilePosition "file_position" (file) -> position;
    FileSize "file_size" (file) -> count;
    Truncate "truncate" (file);

    // Numbers. `x` and `y` are reals.
    Abs "abs" (value) -> value;
    AbsReal "abs_real" (x) -> x;
    Sqrt "sqrt" (x) -> x;
    Sin "sin" (x) -> x;
    Cos "cos" (x) -> x;
    Tan "tan" (x) -> x;
    Arcsin "arcsin" (x) -> x;
    Arccos "arccos" (x) -> x;
    Arctan "arctan" (x) -> x;
    Arctan2 "arctan2" (y x) -> x;
    Sinh "sinh" (x) -> x;
    Cosh "cosh" (x) -> x;
    Tanh "tanh" (x) -> x;
    Exp "exp" (x) -> x;
    Ln "ln" (x) -> x;
    Log10 "log10" (x) -> x;
    Log2 "log2" (x) -> x;
    LogN "log_n" (base x) -> x;
    Hypot "hypot" (x y) -> x;
    Power "power" (x y) -> x;
    /// `**` on integers.
    PowerInteger "power_integer" (base exponent) -> value;
    DegreesToRadians "degrees_to_radians" (x) -> x;
    RadiansToDegrees "radians_to_degrees" (x) -> x;
    Trunc "trunc" (x) -> value;
    Round "round" (x) -> value;
    RoundTo "round_to" (x digits) -> x;
    Floor "floor" (x) -> value;
    Ceil "ceil" (x) -> value;
    Int "int" (x) -> x;
    Frac "frac" (x) -> x;
    Sign "sign" (x) -> value;
    Min "min" (left right) -> value;
    Max "max" (left right) -> value;
    MinReal "min_real" (x y) -> x;
    MaxReal "max_real" (x y) -> x;
    FloatUnsigned "float_unsigned" (value) -> x;
    /// Free Pascal's sequence for a 32-bit limit.
    Random "random" (limit) -> value;
    /// Its sequence for a 64-bit limit.
    RandomLarge "random_large" (limit) -> value;
    RandomReal "random_real" () -> x;
    RandomRange "random_range" (from to) -> value;
    Randomize "randomize" ();
    /// The variable `randseed`.
    RandomSeed "random_seed" () -> address;

    // Strings. A routine that makes one is given 256 cells as `destination`, which may be an operand too, and returns it.
    /// A constant string of one character.
    CharString "char_string" (char) -> string;
    /// Cuts at 255 characters.
    Concat "concat" (left right destination) -> string;
    /// Past 255 characters, an error that names the limit.
    ConcatLong "concat_long" (left right destination) -> string;
    Substring "substring" (string from count destination) -> string;
    Position "position" (part string from) -> index;
    Insert "insert" (part string index type);
    Delete "delete" (string from count);
    Resize "resize" (string length type);
    UpperChar "upper_char" (char) -> char;
    LowerChar "lower_char" (char) -> char;
    Upper "upper" (string destination) -> string;
    Lower "lower" (string destination) -> string;
    Trim "trim" (string destination) -> string;
    TrimLeft "trim_left" (string destination) -> string;
    TrimRight "trim_right" (string destination) -> string;
    Left "left" (string count destination) -> string;
    Right "right" (string count destination) -> string;
    Reverse "reverse" (string destination) -> string;
    /// Past 255 characters, an error that names the limit.
    Repeat "repeat" (string count destination) -> string;
    /// The flags are a set: 0 is every match, 1 ignores case.
    Replace "replace" (string old new flags destination) -> string;
    Quote "quote" (string destination) -> string;
    CompareStrings "compare_strings" (left right) -> order;
    /// Ignores case.
    CompareText "compare_text" (left right) -> order;
    CharsToString "chars_to_string" (first count stop_at_nul destination) -> string;
    /// Fills the rest with character 0.
    StringToChars "string_to_chars" (first string count);

    // Between strings and numbers.
    StrInteger "str_integer" (value width destination) -> string;
    StrUnsigned "str_unsigned" (value width destination) -> string;
    StrReal "str_real" (value width decimals destination) -> string;
    StrBoolean "str_boolean" (value width destination) -> string;
    StrEnumeration "str_enumeration" (value width type destination) -> string;
    /// Stores at `code` the position of the first bad character, or 0.
    ValInteger "val_integer" (string code) -> value;
    ValUnsigned "val_unsigned" (string code) -> value;
    ValReal "val_real" (string code) -> x;
    ValEnumeration "val_enumeration" (string code type) -> value;
    /// An error unless it is an integer.
    StrToInt "str_to_int" (string) -> value;
    StrToIntDefault "str_to_int_default" (string default) -> value;
    StrToFloat "str_to_float" (string) -> x;
    StrToFloatDefault "str_to_float_default" (string default) -> x;
    /// For a 32-bit integer.
    TryStrToInt "try_str_to_int" (string address) -> truth;
    TryStrToFloat "try_str_to_float" (string address) -> truth;
    FloatToStr "float_to_str" (x destination) -> string;
    /// The formats count from 0: general, exponent, fixed, number.
    FloatToStrF "float_to_str_f" (x format precision digits destination) -> string;
    FormatFloat "format_float" (pattern x destination) -> string;
    /// Each argument is two cells: a kind (0 integer, 1 real, 2 char, 3 string, 4 boolean) and a value.
    Format "format" (pattern first count destination) -> string;
    /// Takes more digits if it needs them.
    Hexadecimal "hexadecimal" (value digits destination) -> string;
    /// Exactly so many digits.
    HexDigits "hex_digits" (value digits destination) -> string;
    BinaryDigits "binary_digits" (value digits destination) -> string;

    // Sets.
    /// Changes the set in place. A member outside 0..255 is an error.
    SetInclude "set_include" (set member) -> set;
    SetIncludeRange "set_include_range" (set low high) -> set;
    SetExclude "set_exclude" (set member) -> set;
    SetUnion "set_union" (left right destination) -> set;
    SetIntersection "set_intersection" (left right destination) -> set;
    SetDifference "set_difference" (left right destination) -> set;
    SetSymmetricDifference "set_symmetric_difference" (left right destination) -> set;
    /// False outside 0..255.
    SetContains "set_contains" (member set) -> truth;

    // Memory. `type` is the shape of what lies at the address.
    /// Resizes a dynamic array, which then shares its elements with no other.
    SetLength "set_length" (array count type);
    /// Makes the dynamic array a copy of `length` of those elements, as many as there are.
    Slice "slice" (first count from length array type) -> array;
    /// As `fillchar`, on `count` values of the type, one after another.
    Fill "fill" (first count bytes byte type);

    // The program and its surroundings.
    /// Ends the program with that exit code.
    Exit "exit" (code);
    /// Stops with a run-time error that gives the code.
    RunError "run_error" (code);
    Assert "assert" (truth message);
    /// The variable `exitcode`, which `halt` ends with.
    ExitCode "exit_code" () -> address;
    ArgumentCount "argument_count" () -> count;
    Argument "argument" (number destination) -> string;
    /// From a steady clock.
    Milliseconds "milliseconds" () -> count;
    Sleep "sleep" (milliseconds);

    // Dates. `x` is the days since 30 December 1899, with the time of day as its fraction.
    /// In UTC.
    Now "now" () -> x;
    IsLeapYear "is_leap_year" (year) -> truth;
    EncodeDate "encode_date" (year month day) -> x;
    EncodeTime "encode_time" (hour minute second millisecond) -> x;
    /// 0 year, 1 month, 2 day, 3 weekday (Sunday is 1), 4 hour, 5 minute, 6 second, 7 millisecond.
    DatePart "date_part" (x which) -> value;
    FormatDate "format_date" (pattern x destination) -> string;

    // The screen and keyboard.
    /// Comes first in a program that uses the rest of these.
    OpenScreen "open_screen" ();
    ClearScreen "clear_screen" ();
    ClearLine "clear_line" ();
    InsertLine "insert_line" ();
    DeleteLine "delete_line" ();
    GotoXy "goto_xy" (column row);
    WhereX "where_x" () -> column;
    WhereY "where_y" () -> row;
    Window "window" (left top right bottom);
    /// 0 left, 1 top, 2 right, 3 bottom.
    WindowEdge "window_edge" (which) -> value;
    ScreenWidth "screen_width" () -> columns;
    ScreenHeight "screen_height" () -> rows;
    TextColor "text_color" (colour);
    TextBackground "text_background" (colour);
    /// The variable `textattr`.
    TextAttribute "text_attribute" () -> address;
    HighVideo "high_video" ();
    LowVideo "low_video" ();
    NormalVideo "normal_video" ();
    CursorOn "cursor_on" ();
    CursorOff "cursor_off" ();
    /// Waits only on a terminal.
    Delay "delay" (milliseconds);
    KeyPressed "key_pressed" () -> truth;
    ReadKey "read_key" () -> char;
}
