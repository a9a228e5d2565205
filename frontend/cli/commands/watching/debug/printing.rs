//! `print`. The machine works out the value, and is told here what the program's names mean.

use minic_pascal::{ListedName, ListedScope};

use super::Session;
use super::requests::{Reply, Trouble};
use crate::frame::suggest;
use crate::frame::text::harmless;

impl Session<'_> {
    pub(super) fn print(&self, expression: &str) -> Reply {
        let value = self.stepper.machine.evaluate(expression, self.depth(), &|name| self.meaning_of(name));
        self.say(harmless(format!("{expression} = {}", value.map_err(Trouble::Refused)?)))
    }

    /// The value of a constant, or else the name under which the machine knows a variable.
    fn meaning_of(&self, name: &str) -> Result<String, String> {
        let machine = &self.stepper.machine;
        if let Some(constant) = self.declaration_of(name).and_then(|it| it.value.clone()) {
            return Ok(constant);
        }
        let is_variable = |name: &str| machine.value_of(name, self.depth()).is_some();
        match (name.to_ascii_lowercase().as_str(), machine.call(self.depth())) {
            _ if is_variable(name) => Ok(name.to_owned()),
            (truth @ ("true" | "false"), _) => Ok(truth.to_owned()),
            // A function keeps its result in a variable of its own name.
            ("result", Some(call)) if is_variable(&call.procedure) => Ok(call.procedure),
            _ => Err(format!("there is no variable or constant `{name}` here; {}", self.advice_on(name))),
        }
    }

    /// The innermost declaration of a name, as the selected call sees it.
    fn declaration_of(&self, name: &str) -> Option<&ListedName> {
        let source = self.map.source;
        let (mut scopes, mut depth) = (self.scopes[..=self.scope_number()?].iter().rev(), usize::MAX);
        // Scopes are listed as they open, so the one around a scope is the last before it that is less deep.
        while let Some(scope) = scopes.find(|scope| scope.depth < depth) {
            let found =
                scope.names.iter().find(|it| source.slice(it.span).eq_ignore_ascii_case(name.as_bytes()));
            if found.is_some() {
                return found;
            }
            depth = scope.depth;
        }
        None
    }

    /// The place in the list of the selected call's scope. Stack code has none.
    fn scope_number(&self) -> Option<usize> {
        let Some(call) = self.stepper.machine.call(self.depth()) else {
            return (!self.scopes.is_empty()).then_some(0);
        };
        // Two routines may share a name, and then the one that runs is the last to have begun in the text.
        let here = self.map.program.origins()[self.position_at(self.selected)].start;
        let has_begun = |scope: &ListedScope| scope.names.first().is_none_or(|it| it.span.start <= here);
        self.scopes
            .iter()
            .rposition(|scope| scope.name.eq_ignore_ascii_case(&call.procedure) && has_begun(scope))
    }

    fn advice_on(&self, name: &str) -> String {
        let variables = [self.depth(), 0].map(|depth| self.own_variables(depth)).concat();
        // Inside `with`, the program writes a field without its record.
        let mut as_field =
            variables.iter().flat_map(|it| [".", "^."].map(|dot| format!("{}{dot}{name}", it.name)));
        let field = as_field.find(|path| self.stepper.machine.value_of(path, self.depth()).is_some());
        match field.as_deref().or(suggest::nearest(name, variables.iter().map(|it| it.name.as_str()))) {
            Some(nearest) => format!("did you mean `{nearest}`?"),
            None => "`locals` and `globals` list the variables".to_owned(),
        }
    }
}
