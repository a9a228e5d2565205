//! Marks as a spreadsheet.

use minic_labs::{Marks, Report};

/// A table with a row a submission and a column a lab: `submission`, the labs, `total`, `max`, `notes`.
pub(super) fn table(class: &[Marks]) -> String {
    let labs = class.iter().take(1).flat_map(|marks| &marks.reports).map(|report| report.lab.name());
    let header: Vec<_> = ["submission"].into_iter().chain(labs).chain(["total", "max", "notes"]).collect();
    let mut table = header.join(",") + "\n";
    for marks in class {
        let numbers = marks.reports.iter().map(Report::points).chain([marks.total(), marks.maximum()]);
        let numbers: Vec<_> = numbers.map(|number| number.to_string()).collect();
        table += &format!("{},{},{}\n", text(&marks.name), numbers.join(","), text(&marks.notes.join("; ")));
    }
    table
}

/// A cell that a spreadsheet shows as text, whatever is in it.
fn text(cell: &str) -> String {
    let mut safe = String::new();
    // Where `;` is the separator, a spreadsheet may start a new cell after it, so that is a start too.
    for piece in cell.replace(char::is_control, " ").split_inclusive(';') {
        if piece.trim_start().starts_with(['=', '+', '-', '@']) {
            safe.push('\'');
        }
        safe.push_str(piece);
    }
    if safe.contains([',', ';', '"']) { format!("\"{}\"", safe.replace('"', "\"\"")) } else { safe }
}

#[cfg(test)]
mod tests {
    use super::text;

    #[test]
    fn no_name_becomes_a_formula_or_a_second_cell() {
        let cases = [
            ("ada", "ada"),
            ("=1+1", "'=1+1"),
            ("\t@SUM(A1)", "' @SUM(A1)"),
            ("-2", "'-2"),
            ("a;=1+1", "\"a;'=1+1\""),
            ("Hopper, \"Grace\"", "\"Hopper, \"\"Grace\"\"\""),
            ("two\nlines", "two lines"),
        ];
        for (name, cell) in cases {
            assert_eq!(text(name), cell);
        }
    }
}
