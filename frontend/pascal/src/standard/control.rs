//! Leaving loops, routines and the program; and the program's arguments.

use minic_stackvm::{Instruction, LabelId, Standard};

use super::Action::{Custom, Machine};
use super::arguments::Call;
use super::{StandardRoutine, routine};
use crate::semantics::{Loop, Operand, Purpose, Type};
use crate::translator::Translator;

pub(super) const ROUTINES: &[StandardRoutine] = &[
    routine("procedure exit(value: result = none)", Custom(|t, call| t.exit(call))),
    routine("procedure break", Custom(|t, call| t.jump_in_loop(call, |exits| &mut exits.out))),
    routine("procedure continue", Custom(|t, call| t.jump_in_loop(call, |exits| &mut exits.next))),
    routine("procedure halt(code: integer = 0)", Machine(Standard::Exit)),
    routine("procedure runerror(code: integer = 0)", Machine(Standard::RunError)),
    routine("procedure assert(condition: boolean; message: string = '')", Custom(|t, call| t.assert(call))),
    routine("function paramcount: integer", Machine(Standard::ArgumentCount)),
    routine("function paramstr(number: integer): string", Machine(Standard::Argument)),
];

impl Translator<'_> {
    pub(super) fn result_type_here(&self) -> Option<Type> {
        self.body.routine.as_ref()?.signature.result
    }

    fn exit(&mut self, call: &mut Call) -> Operand {
        if !call.arguments.is_empty() {
            let Some(result) = self.body.routine.as_ref().and_then(|it| it.result.get()) else {
                self.error(
                    call.span(),
                    "only a function can `exit` with a value",
                    "write plain `exit`, or `halt(n)` for an exit code",
                );
                return call.done();
            };
            let variable = self.push_variable(result, call.span());
            self.target(variable, "`exit`");
            let value = self.take(call);
            self.fit(value, result.ty, Purpose::As("the function's result"));
            self.store(result.ty, call.span());
        }
        self.leave(call.span());
        call.done()
    }

    fn jump_in_loop(&mut self, call: &Call, which: fn(&mut Loop) -> &mut Option<LabelId>) -> Operand {
        match self.body.loops.last_mut() {
            Some(exits) => {
                let label = *which(exits).get_or_insert_with(|| self.builder.new_label());
                self.emit(Instruction::Goto(label), call.span());
            }
            None => {
                let message = format!("`{}` is not inside a loop", self.quote(call.span()));
                let help = "if the loop has several statements, put them in `begin ... end`; an arm of `case` needs no `break`";
                self.error(call.span(), message, help);
            }
        }
        call.done()
    }

    fn assert(&mut self, call: &mut Call) -> Operand {
        self.machine_call(call, Standard::Assert);
        if !self.switches.assertions {
            self.retract(call.operand.start);
        }
        call.done()
    }
}
