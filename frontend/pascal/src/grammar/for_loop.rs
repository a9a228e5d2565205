//! `for` loops, over a range or over the members of something.

use minic_scanner::{Keyword, Span, TokenKind};
use minic_stackvm::Instruction::{self, Arithmetic, Assign, Compare, GoFalse, Goto, Lvalue, Push, Rvalue};
use minic_stackvm::{Domain, LabelId, Operator, Relation, Standard, VariableId};

use super::Place;
use crate::semantics::{Access, Form, Kind, Loop, Operand, Purpose, Type};
use crate::translator::{Parsed, Translator};

/// How a loop counts. Its bounds are pushed by one instruction each.
struct Counting {
    counter: VariableId,
    first: Instruction,
    last: Instruction,
    upward: bool,
    domain: Domain,
    /// Where a value that is to be passed over jumps to.
    skip: Option<LabelId>,
}

impl Translator<'_> {
    /// for → `for` name ( range_heading | member_heading ) `do` statement
    ///
    /// The counter is tested before it is stepped, so it never passes `last`, even when that is `maxint`:
    ///
    /// ```text
    ///              first,  last,  <=,  gofalse out,  lvalue i,  first,  :=
    /// label body,  statement
    ///              rvalue i,  last,  <,  gofalse out,  lvalue i,  rvalue i,  push 1,  +,  :=,  goto body
    /// label out
    /// ```
    pub(crate) fn for_statement(&mut self, place: Place) {
        let start = self.advance().span;
        let (body, out) = (self.new_label(), self.new_label());
        let Ok(Some((control, counting))) = self.for_heading(body, out) else {
            self.skip_to(Keyword::Do);
            self.in_loop(Loop::default(), |this| this.governed_statement(Keyword::Do, place));
            return;
        };
        let heading = self.since(start);
        let exits = Loop { next: counting.skip, out: Some(out), control: Some((control, heading)) };
        let exits = self.in_loop(exits, |this| this.governed_statement(Keyword::Do, place));
        self.place_if_used(exits.next);

        let Counting { counter, last, domain, .. } = counting;
        let (short_of, step) =
            if counting.upward { (Relation::Lt, Operator::Add) } else { (Relation::Gt, Operator::Subtract) };
        self.emit_all([Rvalue(counter), last, Compare(short_of, domain), GoFalse(out)], heading);
        self.emit_all(
            [Lvalue(counter), Rvalue(counter), Push(1), Arithmetic(step, domain), Assign, Goto(body)],
            heading,
        );
        self.place(out);
    }

    /// Gives nothing if the heading has an error.
    fn for_heading(&mut self, body: LabelId, out: LabelId) -> Parsed<Option<(VariableId, Counting)>> {
        self.refuse_inline_declaration()?;
        let variable = self.designator()?;
        let target = self.target(variable, "`for`");
        let control = match *self.code_since(target.start) {
            [(Lvalue(id), _)] if !target.is_faulty() => id,
            _ => {
                let message = format!("`{}` cannot count a `for` loop", self.quote(target.span));
                self.reject(
                    &target,
                    message,
                    "use a plain variable, not a `var` parameter, a field or an element",
                );
                return Ok(None);
            }
        };
        self.retract(target.start);
        let counting = if self.accept(Keyword::In) {
            self.member_heading(&target, control, body, out)?
        } else {
            self.range_heading(&target, control)?.inspect(|it| self.enter_loop(it, body, out, target.span))
        };
        Ok(counting.map(|counting| (control, counting)))
    }

    /// range_heading → `:=` expression ( `to` | `downto` ) expression
    fn range_heading(&mut self, control: &Operand, counter: VariableId) -> Parsed<Option<Counting>> {
        if self.types.ordinal(control.ty).is_none() {
            let message = format!("a `for` loop cannot count with {}", self.types.a(control.ty));
            self.reject(control, message, "count with an integer variable, or use a `while` loop");
            return Ok(None);
        }
        self.expect(TokenKind::Assign);
        let first = self.bound(control, "the loop's first value")?;
        let upward = !self.accept(Keyword::Downto);
        if upward {
            self.expect(Keyword::To);
        }
        let last = self.bound(control, "the loop's last value")?;
        if let (Push(first), Push(last)) = (first, last) {
            self.warn_of_wrong_direction(first, upward, last);
        }
        let domain = if self.types.is_unsigned(control.ty) { Domain::Unsigned } else { Domain::Integer };
        Ok(Some(Counting { counter, first, last, upward, domain, skip: None }))
    }

    /// A bound is worked out once, before the loop starts.
    fn bound(&mut self, control: &Operand, role: &str) -> Parsed<Instruction> {
        let value = self.expression()?;
        let value = self.fit(value, control.ty, Purpose::As(role));
        if let Some(constant) = value.ordinal_constant() {
            self.retract(value.start);
            return Ok(Push(constant as i64));
        }
        Ok(Rvalue(self.store_in_temporary(value.start, control.ty, value.span)))
    }

    fn enter_loop(&mut self, counting: &Counting, body: LabelId, out: LabelId, span: Span) {
        let &Counting { counter, first, last, domain, .. } = counting;
        let in_order = if counting.upward { Relation::Le } else { Relation::Ge };
        self.emit_all(
            [first, last, Compare(in_order, domain), GoFalse(out), Lvalue(counter), first, Assign],
            span,
        );
        self.emit(Instruction::Label(body), span);
    }

    /// member_heading → `in` ( expression | type_name )
    ///
    /// A hidden counter runs through the indexes, and each turn starts by assigning the control variable.
    fn member_heading(
        &mut self,
        control: &Operand,
        id: VariableId,
        body: LabelId,
        out: LabelId,
    ) -> Parsed<Option<Counting>> {
        // A list in square brackets is a set, unless no set could hold its members.
        let whole = if self.at(TokenKind::LeftBracket) && self.types.ordinal(control.ty).is_none() {
            let list = self.new_type(Kind::DynamicArray { element: control.ty }, self.token.span);
            self.expression_for(list)?
        } else {
            self.expression_or_type()?
        };
        let whole = if self.types.is_char(whole.ty) && whole.constant().is_some() {
            self.convert(whole, Type::STRING)
        } else {
            whole
        };
        let (counter, span) = (self.temporary(Type::INT64), whole.span);
        let mut counting = Counting {
            counter,
            first: Push(0),
            last: Push(255),
            upward: true,
            domain: Domain::Integer,
            skip: None,
        };
        let mut member_code = vec![Rvalue(counter)];
        let mut filter = None;

        let member_type = match (self.types.kind(whole.ty).clone(), &whole.form) {
            (Kind::Ordinal(range), Form::Type) => {
                (counting.first, counting.last) = (Push(range.low as i64), Push(range.high as i64));
                whole.ty
            }
            (_, Form::Type) => return Ok(self.cannot_iterate(&whole)),
            (Kind::Set { element }, _) => {
                filter = Some(self.private_copy(&whole));
                self.types.family(element).map_or(control.ty, |family| self.types.base(family))
            }
            (Kind::String { .. }, _) => {
                let text = self.private_copy(&whole);
                let start = self.mark();
                self.emit_all([text, Instruction::Load], span);
                (counting.first, counting.last) =
                    (Push(1), Rvalue(self.store_in_temporary(start, Type::INT64, span)));
                member_code = vec![
                    text,
                    Rvalue(counter),
                    Instruction::Index(self.types.shape(whole.ty)),
                    Instruction::Load,
                ];
                Type::CHAR
            }
            (
                Kind::Array { element, .. } | Kind::DynamicArray { element } | Kind::OpenArray { element },
                _,
            ) => {
                let (elements, count) = self.saved_elements(&whole);
                let start = self.mark();
                self.emit_all([count, Push(1), Arithmetic(Operator::Subtract, Domain::Integer)], span);
                counting.last = Rvalue(self.store_in_temporary(start, Type::INT64, span));
                member_code = [
                    elements,
                    vec![
                        Rvalue(counter),
                        Instruction::IndexOpen { low: 0, element: self.types.shape(element) },
                    ],
                ]
                .concat();
                member_code.extend(self.types.is_scalar(element).then_some(Instruction::Load));
                element
            }
            _ => return Ok(self.cannot_iterate(&whole)),
        };

        self.enter_loop(&counting, body, out, span);
        if let Some(set) = filter {
            let skip = *counting.skip.insert(self.new_label());
            self.emit_all(
                [Rvalue(counter), set, Instruction::Standard(Standard::SetContains), GoFalse(skip)],
                span,
            );
        }
        let target = self.operand(control.ty, Form::Variable(Access::Free), control.span);
        self.emit(Lvalue(id), control.span);
        let member = self.operand(member_type, Form::Value, span);
        member_code.into_iter().for_each(|instruction| self.emit(instruction, span));
        self.assign(&target, member);
        Ok(Some(counting))
    }

    /// The loop goes through the value as it was at the start, whatever its body changes.
    fn private_copy(&mut self, value: &Operand) -> Instruction {
        let copy = Lvalue(self.temporary(value.ty));
        self.emit_at(value.start, [copy], value.span);
        self.store(value.ty, value.span);
        copy
    }

    /// The code that pushes an array's first address and its count, and the instruction that pushes only the count.
    fn saved_elements(&mut self, array: &Operand) -> (Vec<Instruction>, Instruction) {
        match *self.types.kind(array.ty) {
            Kind::Array { index, .. } => {
                let count = Push(self.types.count(index) as i64);
                (vec![self.save_address(array.start, array.span), count], count)
            }
            Kind::DynamicArray { .. } => {
                let copy = self.private_copy(array);
                let start = self.mark();
                self.emit_all([copy, Instruction::Count], array.span);
                (
                    vec![copy, Instruction::Elements],
                    Rvalue(self.store_in_temporary(start, Type::INT64, array.span)),
                )
            }
            _ => {
                let code: Vec<Instruction> = self.code_since(array.start).iter().map(|line| line.0).collect();
                self.retract(array.start);
                let count = code.last().copied().unwrap_or(Push(0));
                (code, count)
            }
        }
    }

    fn cannot_iterate(&mut self, whole: &Operand) -> Option<Counting> {
        let message = format!("`for ... in` cannot go through {}", self.types.a(whole.ty));
        self.reject(
            whole,
            message,
            "give it an array, a string or a set; to count, write `for i := 1 to 10`",
        );
        None
    }
}
