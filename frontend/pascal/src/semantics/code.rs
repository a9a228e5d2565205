//! Emitting code, and the temporary variables that it needs.

use std::collections::HashMap;
use std::rc::Rc;

use minic_scanner::Span;
use minic_stackvm::{Instruction, LabelId, Origin, ProcedureId, Role, Standard, VariableId};

use super::{Access, Record, Routine, Type};
use crate::translator::Translator;

pub(crate) type Line = (Instruction, Origin);

/// Most routines have fewer instructions, so their code is never moved to make room.
const USUAL_LENGTH: usize = 256;

/// The code of a routine or of the main program, and the statements that are open in it.
#[derive(Default)]
pub(crate) struct Body {
    pub routine: Option<Rc<Routine>>,
    pub code: Vec<Line>,
    pub loops: Vec<Loop>,
    pub withs: Vec<With>,
    pub in_else_of_case: bool,
    /// The temporaries whose values are still needed, oldest first.
    busy: Vec<(Type, VariableId)>,
    idle: HashMap<Type, Vec<VariableId>>,
    temporaries_made: usize,
}

impl Body {
    pub(crate) fn of(routine: Rc<Routine>) -> Body {
        Body { routine: Some(routine), code: Vec::with_capacity(USUAL_LENGTH), ..Body::default() }
    }

    pub(crate) fn owner(&self) -> Option<ProcedureId> {
        self.routine.as_ref().map(|routine| routine.id)
    }
}

/// Where `continue` and `break` go. A label is made only when one of them asks for it.
#[derive(Default)]
pub(crate) struct Loop {
    pub next: Option<LabelId>,
    pub out: Option<LabelId>,
    /// The control variable of a `for`, which its body may not change.
    pub control: Option<(VariableId, Span)>,
}

/// A record whose fields are in scope.
pub(crate) struct With {
    /// None if its expression had an error.
    pub record: Option<Rc<Record>>,
    /// Pushes its address, or the pointer to it.
    pub address: Instruction,
    pub is_pointed_to: bool,
    pub access: Access,
}

/// A point in the code, from which it can be cut back or moved.
#[derive(Clone, Copy)]
pub(crate) struct Mark {
    pub code: usize,
    busy: usize,
}

impl Translator<'_> {
    /// Appends an instruction. A run-time error in it will point at `span`.
    pub(crate) fn emit(&mut self, instruction: Instruction, span: Span) {
        self.body.code.push(line(instruction, span));
    }

    pub(crate) fn emit_all<const N: usize>(&mut self, instructions: [Instruction; N], span: Span) {
        self.body.code.extend(instructions.map(|it| line(it, span)));
    }

    /// Puts instructions before code that was emitted when it was not yet known that they were needed.
    pub(crate) fn emit_at<const N: usize>(&mut self, mark: Mark, instructions: [Instruction; N], span: Span) {
        self.body.code.splice(mark.code..mark.code, instructions.map(|it| line(it, span)));
    }

    /// Calls a routine of input or output, whose failure `{$I-}` leaves to `ioresult`.
    pub(crate) fn emit_io(&mut self, routine: Standard, span: Span) {
        let call = if self.switches.io_checks { Instruction::Standard } else { Instruction::Try };
        self.emit(call(routine), span);
    }

    pub(crate) fn push_shape(&self, ty: Type) -> Instruction {
        Instruction::PushShape(self.types.shape(ty))
    }

    pub(crate) fn new_label(&mut self) -> LabelId {
        self.builder.new_label()
    }

    pub(crate) fn place(&mut self, label: LabelId) {
        self.emit(Instruction::Label(label), self.previous.span);
    }

    pub(crate) fn mark(&self) -> Mark {
        Mark { code: self.body.code.len(), busy: self.body.busy.len() }
    }

    pub(crate) fn code_since(&self, mark: Mark) -> &[Line] {
        self.body.code.get(mark.code..).unwrap_or_default()
    }

    /// Takes back the code since the mark.
    pub(crate) fn retract(&mut self, mark: Mark) {
        self.body.code.truncate(mark.code);
    }

    /// A variable for the translator's own use, until it is released.
    pub(crate) fn temporary(&mut self, ty: Type) -> VariableId {
        let Some(variable) = self.body.idle.get_mut(&ty).and_then(Vec::pop) else {
            return self.fresh_temporary(ty);
        };
        self.body.busy.push((ty, variable));
        variable
    }

    /// One that no code has used yet, for a value that must outlive code that was emitted already.
    pub(crate) fn fresh_temporary(&mut self, ty: Type) -> VariableId {
        self.body.temporaries_made += 1;
        let name = format!("t{}", self.body.temporaries_made);
        let variable =
            self.builder.add_variable(&name, self.types.shape(ty), self.body.owner(), Role::Temporary);
        self.body.busy.push((ty, variable));
        variable
    }

    /// Lets the temporaries taken since the mark be used again.
    pub(crate) fn release_temporaries(&mut self, mark: Mark) {
        while self.body.busy.len() > mark.busy
            && let Some((ty, variable)) = self.body.busy.pop()
        {
            self.body.idle.entry(ty).or_default().push(variable);
        }
    }

    /// Moves the cell that the code since the mark computes into a temporary.
    pub(crate) fn store_in_temporary(&mut self, mark: Mark, ty: Type, span: Span) -> VariableId {
        let temporary = self.temporary(ty);
        self.emit_at(mark, [Instruction::Lvalue(temporary)], span);
        self.emit(Instruction::Assign, span);
        temporary
    }

    /// Takes an address off the stack, and returns an instruction that pushes it again, as often as needed.
    pub(crate) fn save_address(&mut self, mark: Mark, span: Span) -> Instruction {
        if let [(only, _)] = *self.code_since(mark) {
            self.retract(mark);
            return only;
        }
        Instruction::Rvalue(self.store_in_temporary(mark, Type::INT64, span))
    }
}

fn line(instruction: Instruction, span: Span) -> Line {
    (instruction, Origin { start: span.start, end: span.end })
}
