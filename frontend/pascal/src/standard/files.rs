//! Opening, closing and asking about files.

use minic_stackvm::Standard::{self, *};

use super::Action::{Custom, Ignore, Io, Machine};
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::Operand;
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("function eof(var f: file = input): boolean", Io(Eof)),
    routine("function eoln(var f: text = input): boolean", Io(Eoln)),
    routine("function seekeof(var f: text = input): boolean", Io(SeekEof)),
    routine("function seekeoln(var f: text = input): boolean", Io(SeekEoln)),
    routine("procedure assign(var f: file; name: string)", Machine(Assign)),
    routine("procedure assignfile(var f: file; name: string)", Machine(Assign)),
    routine("procedure reset(var f: file)", Custom(|t, call| t.open_file(call, Reset))),
    routine("procedure rewrite(var f: file)", Custom(|t, call| t.open_file(call, Rewrite))),
    routine("procedure append(var f: text)", Io(Append)),
    routine("procedure flush(var f: text = output)", Io(Flush)),
    routine("procedure close(var f: file)", Io(Close)),
    routine("procedure closefile(var f: file)", Io(Close)),
    routine("procedure erase(var f: file)", Io(Erase)),
    routine("procedure rename(var f: file; name: string)", Io(Rename)),
    routine("procedure settextbuf(var f: text; var buffer: any; size: integer = 0)", Ignore),
    routine("function ioresult: word", Machine(IoResult)),
    routine("procedure seek(var f: file of any; position: int64)", Io(Seek)),
    routine("function filepos(var f: file of any): int64", Io(FilePosition)),
    routine("function filesize(var f: file of any): int64", Io(FileSize)),
    routine("procedure truncate(var f: file of any)", Io(Truncate)),
];

impl Translator<'_> {
    fn open_file(&mut self, call: &mut Call, routine: Standard) -> Operand {
        let file = self.take(call);
        self.emit(self.push_shape(file.ty), call.span());
        self.emit_io(routine, call.span());
        call.done()
    }
}
