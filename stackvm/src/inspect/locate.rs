//! From names to addresses, and back.

use crate::memory::{Elements, address};
use crate::runtime::Runtime;
use crate::text::quote;
use crate::{Field, Literal, Ordinal, OrdinalKind, Shape, ShapeId, VariableId};

/// The search for an address in the heap gives up after this many blocks.
const BLOCKS_SEARCHED: usize = 10_000;

/// A value in memory.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) address: i64,
    pub(super) shape: ShapeId,
    /// For an open array, the number of elements.
    pub(super) count: i64,
}

impl Place {
    pub(super) fn new(address: i64, shape: ShapeId) -> Place {
        Place { address, shape, count: 0 }
    }
}

/// The value of an ordinal that is spelt so.
pub(super) fn ordinal_named(range: &Ordinal, spelling: &str) -> Option<i64> {
    let is_spelt = |value: &i64| range.show(*value).eq_ignore_ascii_case(spelling);
    let value = match (&range.kind, spelling.as_bytes()) {
        (OrdinalKind::Unsigned, _) => spelling.parse::<u64>().ok()? as i64,
        (OrdinalKind::Boolean, _) => (0..2).find(is_spelt)?,
        (OrdinalKind::Char, [byte] | [b'\'', byte, b'\'']) => (*byte).into(),
        (OrdinalKind::Char, [b'#', ..]) => spelling[1..].parse().ok()?,
        (OrdinalKind::Char, _) => (0..256).find(is_spelt)?,
        (OrdinalKind::Enumeration(names), _) => {
            names.iter().find(|(name, _)| name.eq_ignore_ascii_case(spelling))?.1
        }
        (OrdinalKind::Integer, _) => spelling.parse().ok()?,
    };
    range.position(value).map(|_| value)
}

impl Runtime<'_> {
    /// Where the value of a variable of the frame at `depth` is.
    pub(super) fn place(&self, depth: usize, id: VariableId) -> Place {
        let variable = self.program.variable(id);
        let own = i64::from(self.frames[depth].base) + self.program.offset(id) as i64;
        if !variable.role.is_indirect() {
            return Place::new(own, variable.shape);
        }
        let cell = |address| self.memory.load(address).unwrap_or(0);
        Place { address: cell(own), shape: variable.shape, count: cell(own + 1) }
    }

    /// The fields of a record, each with its place.
    pub(super) fn fields<'f>(&self, fields: &'f [Field], mut address: i64) -> Vec<(&'f Field, Place)> {
        let placed = fields.iter().map(|field| {
            let place = Place::new(address, field.shape);
            address = address.wrapping_add(self.program.extent(field.shape).cells as i64);
            (field, place)
        });
        placed.collect()
    }

    /// The first element of any kind of array, the range of its indices, and their number.
    pub(super) fn row(&self, place: Place) -> Option<(Place, Ordinal, u64)> {
        let (element, Elements { first, count }) = match *self.program.shape(place.shape) {
            Shape::Array { index, element } => {
                let range = self.program.ordinal(index);
                return Some((
                    Place::new(place.address, element),
                    range.clone(),
                    range.span().saturating_add(1),
                ));
            }
            Shape::DynamicArray { element } => (element, self.memory.elements(place.address).ok()?),
            Shape::OpenArray { element } => (element, Elements { first: place.address, count: place.count }),
            _ => return None,
        };
        let count = count.max(0);
        Some((Place::new(first, element), Ordinal { low: 0, high: count - 1, ..Ordinal::CELL }, count as u64))
    }

    /// The element so many after `first`.
    pub(super) fn element(&self, first: Place, position: u64) -> Place {
        let cells = position.wrapping_mul(self.program.extent(first.shape).cells);
        Place::new(first.address.wrapping_add(cells as i64), first.shape)
    }

    /// What a pointer leads to, if it is still there.
    pub(super) fn target(&self, pointer: i64) -> Option<Place> {
        let address = self.memory.follow(pointer)?;
        let (_, shape) = self.memory.header(address);
        ((shape as usize) < self.program.shapes.len()).then(|| Place::new(address, ShapeId(shape)))
    }

    /// The variable that the frame at `depth` means by a name, with the depth of the frame that holds it.
    pub(super) fn lookup(&self, name: &str, mut depth: usize) -> Option<(usize, VariableId)> {
        loop {
            let frame = self.frames.get(depth)?;
            let mut variables = self.program.routine(frame.routine).variables.iter();
            match variables.find(|&&id| self.program.variable(id).name.eq_ignore_ascii_case(name)) {
                Some(&id) => return Some((depth, id)),
                None if depth == 0 => return None,
                None => depth = frame.link as usize,
            }
        }
    }

    /// The name and shape of what lies at an address: with `innermost` the smallest part there, else the largest.
    pub(crate) fn locate(&self, address: i64, innermost: bool) -> Option<(String, ShapeId)> {
        let (mut name, mut place) = self.variable_around(address).or_else(|| self.block_around(address))?;
        let holds = |place: Place| {
            (address.wrapping_sub(place.address) as u64) < self.program.extent(place.shape).cells
        };
        while innermost || place.address != address {
            match *self.program.shape(place.shape) {
                Shape::Array { index, element } => {
                    let position = (address - place.address) as u64 / self.program.extent(element).cells;
                    let range = self.program.ordinal(index);
                    name += &format!("[{}]", range.show(range.low.wrapping_add(position as i64)));
                    place = self.element(Place::new(place.address, element), position);
                }
                Shape::Record { ref fields, .. } => {
                    let (field, inner) =
                        self.fields(fields, place.address).into_iter().find(|&(_, inner)| holds(inner))?;
                    name += &format!(".{}", field.name);
                    place = inner;
                }
                _ if place.address != address => {
                    return Some((format!("{name}[{}]", address - place.address), place.shape));
                }
                _ => break,
            }
        }
        Some((name, place.shape))
    }

    fn variable_around(&self, address: i64) -> Option<(String, Place)> {
        let depth = self.frames.partition_point(|frame| i64::from(frame.base) <= address).checked_sub(1)?;
        self.program.routine(self.frames[depth].routine).variables.iter().find_map(|&id| {
            let (variable, place) = (self.program.variable(id), self.place(depth, id));
            let holds = (address.wrapping_sub(place.address) as u64) < self.program.extent(place.shape).cells;
            (holds && !variable.role.is_indirect()).then(|| (variable.name.clone(), place))
        })
    }

    fn block_around(&self, address: i64) -> Option<(String, Place)> {
        let blocks = self.memory.blocks().take(BLOCKS_SEARCHED);
        let block = blocks.take_while(|&block| block <= address).last()?;
        let place = self.target(self.memory.load(block - 1).ok()?).filter(|place| place.address == block)?;
        let distance = (address - block) as u64;
        if let Shape::DynamicArray { element } = *self.program.shape(place.shape) {
            let position = distance
                .checked_sub(Elements::PREFIX as u64)?
                .checked_div(self.program.extent(element).cells)?;
            return Some((
                format!("…[{position}]"),
                self.element(Place::new(block + Elements::PREFIX, element), position),
            ));
        }
        (distance < self.program.extent(place.shape).cells).then(|| ("…^".to_owned(), place))
    }

    /// An address on the stack: `&x`, or the constant that lies there.
    pub(super) fn show_address(&self, at: i64, innermost: bool) -> String {
        let system = ["input", "output", "erroutput", "randseed", "exitcode", "textattr"];
        if let Some(name) = system.get(at.wrapping_sub(address::FIRST) as usize) {
            return format!("&{name}");
        }
        let literal =
            self.program.literal_addresses.binary_search(&(at as u64)).map(|at| &self.program.literals[at]);
        match literal {
            Ok(Literal::String(text)) => quote(text),
            Ok(Literal::Set(words)) => crate::text::show_set(*words, |member| member.to_string(), "{}"),
            _ if (address::CHARACTERS..address::LITERALS).contains(&at) => {
                quote(&[((at - address::CHARACTERS) / 2) as u8])
            }
            _ => format!("&{}", self.locate(at, innermost).map_or_else(|| at.to_string(), |(name, _)| name)),
        }
    }
}
