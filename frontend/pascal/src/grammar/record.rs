//! Record types. Each field gets cells of its own, and also the byte offset that Free Pascal gives it.

use std::rc::Rc;

use minic_scanner::{Keyword, TokenKind};
use minic_stackvm::{self as vm, Selector};

use crate::diagnostic::{Cause, Diagnostic};
use crate::semantics::{Field, Kind, Record, Type};
use crate::translator::{Name, Parsed, Translator};

#[derive(Default)]
struct Layout {
    record: Record,
    cells: u64,
    packed: bool,
}

impl Translator<'_> {
    /// record_type → `record` field_list `end`
    pub(crate) fn record_type(&mut self, packed: bool) -> Parsed<Type> {
        let start = self.advance().span;
        let mut layout = Layout { packed, ..Layout::default() };
        self.forgive_begin_of_record();
        let parsed = self.field_list(&mut layout, None);
        self.refuse_method()?;
        if parsed.is_err() {
            self.skip_to(Keyword::End);
        }
        self.close(start, Keyword::End);
        let alignment = self.widest_alignment(&layout, 0);
        layout.record.bytes = align(layout.record.bytes, alignment);
        Ok(self.new_type(Kind::Record(Rc::new(layout.record)), start))
    }

    /// field_list → { names `:` type `;` } [ variant_part ], where the last `;` may be left out
    fn field_list(&mut self, layout: &mut Layout, selector: Option<&Selector>) -> Parsed {
        while self.at_declaration() {
            self.recovering(|this| {
                let names = this.names("a field's name")?;
                this.expect(TokenKind::Colon);
                let parsed = this.type_denoter();
                for name in names {
                    this.add_field(layout, name, *parsed.as_ref().unwrap_or(&Type::ERROR), selector);
                }
                parsed?;
                if !this.at(Keyword::End) && !this.at(TokenKind::RightParen) {
                    this.expect(TokenKind::Semicolon);
                }
                Ok(())
            });
        }
        if self.at(Keyword::Case) { self.nested(|this| this.variant_part(layout, selector)) } else { Ok(()) }
    }

    /// variant_part → `case` [ name `:` ] type `of` { variant `;` }
    /// variant → case_label { `,` case_label } `:` `(` field_list `)`
    fn variant_part(&mut self, layout: &mut Layout, outer: Option<&Selector>) -> Parsed {
        self.advance();
        let tag_name = if self.peek().kind == TokenKind::Colon {
            Some(self.identifier("the tag's name")?)
        } else {
            None
        };
        if tag_name.is_some() {
            self.advance();
        }
        let tag_type = self.ordinal_type("a variant's tag")?;
        let tag = tag_name.and_then(|name| self.add_field(layout, name, tag_type, outer));
        self.expect(Keyword::Of);

        // Each variant is laid out from byte 0, and all are moved once their widest alignment is known.
        let (first_field, fixed_bytes, mut longest) = (layout.record.fields.len(), layout.record.bytes, 0);
        while self.at_expression() {
            let mut values = Vec::new();
            loop {
                let label = self.case_label(tag_type)?;
                values.extend(
                    label
                        .low
                        .ordinal_constant()
                        .zip(label.high.ordinal_constant())
                        .map(|(a, b)| (a as i64, b as i64)),
                );
                if !self.accept(TokenKind::Comma) {
                    break;
                }
            }
            self.expect(TokenKind::Colon);
            self.expect(TokenKind::LeftParen);
            layout.record.bytes = 0;
            self.field_list(layout, tag.map(|tag| Selector { tag, values }).as_ref().or(outer))?;
            longest = longest.max(layout.record.bytes);
            self.expect(TokenKind::RightParen);
            if !self.at(Keyword::End) && !self.at(TokenKind::RightParen) {
                self.expect(TokenKind::Semicolon);
            }
        }
        let alignment = self.widest_alignment(layout, first_field);
        let base = align(fixed_bytes, alignment);
        for field in &mut layout.record.fields[first_field..] {
            field.layout.byte_offset = field.layout.byte_offset.saturating_add(base);
        }
        layout.record.bytes = base.saturating_add(align(longest, alignment));
        Ok(())
    }

    /// Returns the field's place, unless the record has that name already.
    fn add_field(
        &mut self,
        layout: &mut Layout,
        name: Name,
        ty: Type,
        selector: Option<&Selector>,
    ) -> Option<usize> {
        let record = &mut layout.record;
        if let Some(earlier) = record.field(name.symbol) {
            let message = format!("this record already has a field `{}`", self.quote(name.span));
            let duplicate =
                Diagnostic::new(Cause::Meaning, name.span, message, "rename one of them, or delete one");
            self.report.add(duplicate.with_note(Some(earlier.span), "it is first declared here"));
            return None;
        }
        let shape = self.types.shape(ty);
        let byte_offset = align(record.bytes, if layout.packed { 1 } else { self.types.alignment(ty) });
        record.bytes = byte_offset.saturating_add(self.types.bytes(ty));
        record.by_name.insert(name.symbol, record.fields.len());
        record.fields.push(Field {
            name: name.symbol,
            span: name.span,
            ty,
            offset: layout.cells as i32,
            layout: vm::Field {
                name: self.spelling(name.symbol).to_owned(),
                shape,
                byte_offset,
                selector: selector.cloned(),
            },
        });
        layout.cells = layout.cells.saturating_add(self.builder.cells(shape));
        Some(record.fields.len() - 1)
    }

    fn widest_alignment(&self, layout: &Layout, first_field: usize) -> u64 {
        let fields = layout.record.fields[first_field..].iter().filter(|_| !layout.packed);
        fields.map(|field| self.types.alignment(field.ty)).max().unwrap_or(1)
    }
}

fn align(bytes: u64, alignment: u64) -> u64 {
    bytes.checked_next_multiple_of(alignment).unwrap_or(u64::MAX)
}
