//! The unit `crt`: the screen and the keyboard.

use minic_stackvm::Instruction::{self, Arithmetic, Push};
use minic_stackvm::Standard::*;
use minic_stackvm::{Domain, Operator};

use super::Action::{Custom, Ignore, Machine};
use super::arguments::Call;
use super::names::StandardName::{self, Integer, TypeName, Unread};
use super::{StandardRoutine, routine};
use crate::semantics::{Operand, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("procedure clrscr", Machine(ClearScreen)),
    routine("procedure clreol", Machine(ClearLine)),
    routine("procedure insline", Machine(InsertLine)),
    routine("procedure delline", Machine(DeleteLine)),
    routine("procedure gotoxy(column: integer; row: integer)", Machine(GotoXy)),
    routine("function wherex: byte", Machine(WhereX)),
    routine("function wherey: byte", Machine(WhereY)),
    routine(
        "procedure window(left: integer; top: integer; right: integer; bottom: integer)",
        Machine(Window),
    ),
    routine("function windminx: integer", Custom(|t, call| t.window_edge(call, LEFT))),
    routine("function windminy: integer", Custom(|t, call| t.window_edge(call, TOP))),
    routine("function windmaxx: integer", Custom(|t, call| t.window_edge(call, RIGHT))),
    routine("function windmaxy: integer", Custom(|t, call| t.window_edge(call, BOTTOM))),
    routine("function windmin: word", Custom(|t, call| t.window_corner(call, LEFT, TOP))),
    routine("function windmax: word", Custom(|t, call| t.window_corner(call, RIGHT, BOTTOM))),
    routine("function screenwidth: integer", Machine(ScreenWidth)),
    routine("function screenheight: integer", Machine(ScreenHeight)),
    routine("procedure textcolor(colour: integer)", Machine(TextColor)),
    routine("procedure textbackground(colour: integer)", Machine(TextBackground)),
    routine("procedure highvideo", Machine(HighVideo)),
    routine("procedure lowvideo", Machine(LowVideo)),
    routine("procedure normvideo", Machine(NormalVideo)),
    routine("procedure cursoron", Machine(CursorOn)),
    routine("procedure cursorbig", Machine(CursorOn)),
    routine("procedure cursoroff", Machine(CursorOff)),
    routine("procedure delay(milliseconds: integer)", Machine(Delay)),
    routine("function keypressed: boolean", Machine(KeyPressed)),
    routine("function readkey: char", Machine(ReadKey)),
    routine("procedure textmode(mode: integer)", Ignore),
    routine("procedure sound(hertz: integer)", Ignore),
    routine("procedure nosound", Ignore),
];

pub(super) const NAMES: &[(&str, StandardName)] = &[
    ("black", Integer(0)),
    ("blue", Integer(1)),
    ("green", Integer(2)),
    ("cyan", Integer(3)),
    ("red", Integer(4)),
    ("magenta", Integer(5)),
    ("brown", Integer(6)),
    ("lightgray", Integer(7)),
    ("darkgray", Integer(8)),
    ("lightblue", Integer(9)),
    ("lightgreen", Integer(10)),
    ("lightcyan", Integer(11)),
    ("lightred", Integer(12)),
    ("lightmagenta", Integer(13)),
    ("yellow", Integer(14)),
    ("white", Integer(15)),
    ("blink", Integer(128)),
    ("bw40", Integer(0)),
    ("co40", Integer(1)),
    ("c40", Integer(1)),
    ("bw80", Integer(2)),
    ("co80", Integer(3)),
    ("c80", Integer(3)),
    ("mono", Integer(7)),
    ("font8x8", Integer(256)),
    ("lastmode", Integer(3)),
    ("tcrtcoord", TypeName(Type::BYTE)),
    ("textattr", StandardName::Machine(Type::BYTE, TextAttribute)),
    ("checkbreak", Unread(Type::BOOLEAN)),
    ("checkeof", Unread(Type::BOOLEAN)),
    ("checksnow", Unread(Type::BOOLEAN)),
    ("directvideo", Unread(Type::BOOLEAN)),
];

const LEFT: i64 = 0;
const TOP: i64 = 1;
const RIGHT: i64 = 2;
const BOTTOM: i64 = 3;

impl Translator<'_> {
    fn window_edge(&mut self, call: &Call, edge: i64) -> Operand {
        self.emit_all([Push(edge), Instruction::Standard(WindowEdge)], call.span());
        call.done()
    }

    /// The row in the high byte and the column in the low one, both counted from 0.
    fn window_corner(&mut self, call: &Call, column: i64, row: i64) -> Operand {
        let [add, subtract, multiply] =
            [Operator::Add, Operator::Subtract, Operator::Multiply].map(|it| Arithmetic(it, Domain::Integer));
        self.window_edge(call, row);
        self.emit_all([Push(256), multiply], call.span());
        self.window_edge(call, column);
        self.emit_all([add, Push(256 + 1), subtract], call.span());
        call.done()
    }
}
