//! Lowers the instructions that find, load and store cells.

use super::Lowering;
use crate::fast::op::{Op, Operand, Register};
use crate::fast::place::{Displaced, Dynamic, Fixed, Open, Outer, Place, Subscript};
use crate::memory::address;
use crate::operators::bounds;
use crate::program::RoutineId;
use crate::{Domain, Instruction, Operator, Shape, ShapeId, VariableId};

impl Lowering<'_> {
    pub(super) fn address_of(&self, id: VariableId) -> Operand {
        let (owner, offset) = (RoutineId::of(self.program.variable(id).owner), self.program.offset(id));
        match self.routine.level - self.program.routine(owner).level {
            _ if owner == RoutineId::MAIN => Operand::Constant(offset as i64),
            0 => Operand::Local(offset as u32),
            hops => Operand::Outer(Outer { hops, offset: offset as u32 }),
        }
    }

    /// The place at an address. A constant must be one for which [`Lowering::fixed`] holds.
    pub(super) fn place_at(&self, address: Operand) -> Place {
        match address {
            Operand::Constant(address) => Place::Fixed(Fixed { frame_mask: 0, offset: address as u32 }),
            Operand::Local(offset) => Place::Fixed(Fixed { frame_mask: u32::MAX, offset }),
            Operand::Outer(outer) => Place::Outer(outer),
            Operand::Register(register, offset) => Place::Indirect(Displaced { register, offset }),
        }
    }

    /// Whether so many cells from a place are all variables. Operations on these check no address.
    fn is_inside(&self, start: Fixed, cells: u64) -> bool {
        let (owner, lowest) =
            if start.frame_mask == 0 { (RoutineId::MAIN, address::FIRST as u32) } else { (self.id, 0) };
        start.offset >= lowest
            && u64::from(start.offset).saturating_add(cells) <= self.program.routine(owner).frame.cells
    }

    /// The place at an address that is known to be that of so many cells of variables.
    pub(super) fn fixed(&self, address: Operand, cells: u64) -> Option<Fixed> {
        match (address, self.place_at(address)) {
            (Operand::Constant(address), _) if u32::try_from(address).is_err() => None,
            (_, Place::Fixed(start)) => Some(start).filter(|&start| self.is_inside(start, cells)),
            _ => None,
        }
    }

    /// The register at an address, if there is one.
    pub(super) fn variable_at(&self, address: Operand) -> Option<Register> {
        self.fixed(address, 1)
            .filter(|cell| cell.frame_mask != 0 || self.id == RoutineId::MAIN)
            .map(|cell| cell.offset)
    }

    /// A popped address, as something to add to.
    fn displaced(&mut self, which: usize) -> Displaced {
        match self.popped[which] {
            Operand::Register(register, offset) => Displaced { register, offset },
            _ => Displaced { register: self.register(which), offset: 0 },
        }
    }

    /// The place at the first popped operand, for a load or a store.
    fn popped_place(&mut self) -> Place {
        match (self.popped[0], self.fixed(self.popped[0], 1)) {
            (_, Some(cell)) => Place::Fixed(cell),
            (Operand::Outer(outer), _) if self.is_outer_variable(outer) => Place::Outer(outer),
            _ => Place::Indirect(self.displaced(0)),
        }
    }

    /// The place whose address the last operation gives as the operand so far below the top, if that operation
    /// could as well load or store there.
    fn fresh_place(&mut self, below_top: usize) -> Option<Place> {
        self.maker(below_top)?;
        self.last_place.filter(|&place| match place {
            Place::Element(start, Subscript { count, stride, .. }) => {
                self.is_inside(start, u64::from(count - 1) * u64::from(stride) + 1)
            }
            _ => true,
        })
    }

    fn produce_address(&mut self, place: Place) {
        self.produce(|to| place.address(to));
        self.last_place = Some(place);
    }

    pub(super) fn rvalue(&mut self, id: VariableId) {
        // A variable of no cells has no place of its own to read.
        if self.program.extent(self.program.variable(id).shape).cells == 0
            && !self.program.variable(id).role.is_indirect()
        {
            return self.delegate();
        }
        self.stack.push(self.address_of(id));
        self.load();
    }

    pub(super) fn load(&mut self) {
        if let Some(place) = self.fresh_place(0) {
            return self.amend(place.load(self.top_slot() - 1));
        }
        let [address] = self.pop();
        match self.variable_at(address) {
            Some(variable) => self.stack.push(Operand::Register(variable, 0)),
            None => {
                let place = self.popped_place();
                self.produce(|to| place.load(to));
            }
        }
    }

    pub(super) fn assign(&mut self) {
        self.settle_variables(2);
        if let Some(variable) = self.variable_at(self.peek(1)) {
            match self.maker(0).and_then(Op::destination) {
                Some(to) => *to = variable,
                None => self.put(variable, self.peek(0)),
            }
        } else if let (Some(place), Some(source)) = (self.fresh_place(1), Self::source(self.peek(0))) {
            self.amend(place.store(source));
        } else {
            let [_, value] = self.pop();
            let source = Self::source(value).unwrap_or_else(|| (false, self.register(1)));
            let place = self.popped_place();
            return self.emit(place.store(source));
        }
        self.pop_many(2);
        self.is_amendable = false;
    }

    pub(super) fn offset(&mut self, cells: i32) {
        if let Some(place) = self
            .maker(0)
            .is_some()
            .then_some(self.last_place)
            .flatten()
            .and_then(|place| place.displaced(cells))
        {
            self.amend(place.address(self.top_slot() - 1));
            self.last_place = Some(place);
            return;
        }
        let top = self.stack.len() - 1;
        self.stack[top] = match (self.stack[top], self.place_at(self.stack[top]).displaced(cells)) {
            (Operand::Constant(address), _) => Operand::Constant(address.wrapping_add(cells.into())),
            (_, Some(Place::Fixed(local))) => Operand::Local(local.offset),
            (_, Some(Place::Indirect(Displaced { register, offset }))) => Operand::Register(register, offset),
            (_, Some(Place::Outer(outer))) => Operand::Outer(outer),
            _ => return self.delegate(),
        };
    }

    fn is_outer_variable(&self, outer: Outer) -> bool {
        let parent = |routine: RoutineId, _| {
            RoutineId::of(routine.procedure().and_then(|id| self.program.procedure(id).parent))
        };
        u64::from(outer.offset) < self.program.routine((0..outer.hops).fold(self.id, parent)).frame.cells
    }

    pub(super) fn index(&mut self, shape: ShapeId) {
        let (range, stride) = bounds(self.program, shape);
        let (Ok(low), Ok(count), Ok(stride)) =
            (range.low.try_into(), range.span().saturating_add(1).try_into(), u32::try_from(stride))
        else {
            return self.delegate();
        };
        // An index that is constant and in range is only an offset.
        if let Operand::Constant(index) = self.peek(0)
            && let Some(Ok(cells)) =
                range.position(index).map(|position| (position * u64::from(stride)).try_into())
            && self.place_at(self.peek(1)).displaced(cells).is_some()
        {
            self.stack.pop();
            return self.offset(cells);
        }
        let (array, subscript) = (self.peek(1), Subscript { index: 0, low, count, stride });
        if let Some(start) = self.fixed(array, 1) {
            self.subscript(subscript, |subscript| Place::Element(start, subscript));
        } else if let Operand::Register(register, offset) = array {
            self.subscript(subscript, |subscript| {
                Place::IndirectElement(Displaced { register, offset }, subscript)
            });
        } else {
            self.pop::<2>();
            let subscript = Subscript { index: self.register(1), ..subscript };
            let array = self.displaced(0);
            self.produce_address(Place::IndirectElement(array, subscript));
        }
    }

    /// Pops an array and an index. In `a[i + 1]` the sum is not computed: the bounds are moved instead.
    fn subscript(&mut self, subscript: Subscript, place: impl Fn(Subscript) -> Place) {
        if let Some(&mut Op::AddConstant { narrow: false, left: index, right, .. }) = self.maker(0)
            && let Some(Ok(low)) = i64::from(subscript.low).checked_sub(right).map(i32::try_from)
        {
            let ([array, _], place) = (self.pop(), place(Subscript { index, low, ..subscript }));
            // A replay now begins at the sum, with the array under its operands.
            let operands = &mut self.code.sites.last_mut().expect("the sum has a site").operands;
            self.code.operands.insert(operands.start as usize, array.into());
            operands.end += 1;
            self.amend(place.address(self.top_slot()));
            self.stack.push(Operand::Register(self.top_slot(), 0));
            self.last_place = Some(place);
        } else {
            self.pop::<2>();
            let index = self.register(1);
            self.produce_address(place(Subscript { index, ..subscript }));
        }
    }

    pub(super) fn move_value(&mut self, shape: ShapeId) {
        let extent = self.program.extent(shape);
        let Some(cells) = u32::try_from(extent.cells).ok().filter(|_| !extent.counted) else {
            return self.delegate();
        };
        self.settle_variables(2);
        self.pop::<2>();
        let (destination, source) = (self.displaced(0), self.displaced(1));
        self.emit(match *self.program.shape(shape) {
            Shape::String { capacity, .. } => Op::MoveString { capacity, destination, source },
            _ => Op::Move { destination, source, cells },
        });
    }

    pub(super) fn dereference(&mut self) {
        self.pop::<1>();
        let register = self.register(0);
        self.produce_address(Place::Field(Displaced { register, offset: 0 }));
    }

    pub(super) fn elements(&mut self) {
        if let Some((element, last)) = self.dynamic_element() {
            let [array] = self.pop();
            let place = match self.fixed(array, 1) {
                Some(array) => Place::Dynamic(array, element),
                None => Place::IndirectDynamic(self.displaced(0), element),
            };
            self.produce_address(place);
            self.at = last;
            self.amend(place.address(self.top_slot() - 1));
            self.last_place = Some(place);
            return;
        }
        let to = self.first_and_count();
        self.stack.extend([Operand::Register(to, 0), Operand::Register(to + 1, 0)]);
    }

    /// The element, and its `indexopen`, if `elements` begins one as simple as `a[i]` or `a[i + 1]`.
    fn dynamic_element(&self) -> Option<(Dynamic, usize)> {
        use Instruction::*;
        let (index, shift, length) = match self.program.code[self.at + 1..] {
            [Rvalue(index), Push(shift), Arithmetic(Operator::Add, Domain::Integer), ..] => (index, shift, 3),
            [Rvalue(index), Push(shift), Arithmetic(Operator::Subtract, Domain::Integer), ..] => {
                (index, shift.checked_neg()?, 3)
            }
            [Rvalue(index), ..] => (index, 0, 1),
            _ => return None,
        };
        let last = self.at + length + 1;
        let IndexOpen { low: 0, element } = self.program.code[last] else { return None };
        let index = self.variable_at(self.address_of(index))?;
        let stride = self.program.extent(element).cells.try_into().ok()?;
        Some((Dynamic { index, shift: shift.try_into().ok()?, stride, offset: 0 }, last))
    }

    pub(super) fn count(&mut self) {
        let first = self.first_and_count();
        self.produce(|to| Op::Copy { to, from: first + 1 });
    }

    /// Pops a dynamic array, and gives the first of two slots that describe its elements.
    fn first_and_count(&mut self) -> Register {
        let ([array], to) = (self.pop(), self.top_slot());
        let op = match self.fixed(array, 1) {
            Some(array) => Op::Elements { to, array },
            None => Op::IndirectElements { to, array: self.displaced(0) },
        };
        self.emit(op);
        to
    }

    pub(super) fn index_open(&mut self, low: i32, element: ShapeId) {
        let Ok(stride) = self.program.extent(element).cells.try_into() else { return self.delegate() };
        self.pop::<3>();
        let (first, count, index) = (self.register(0), self.register(1), self.register(2));
        self.produce_address(Place::Open(Open { first, count, index, low, stride, offset: 0 }));
    }
}
