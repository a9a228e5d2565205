program Punctuation;
{ Each slip is one error, and all are found in one run. }
const
  Limit := 10; // error: a declaration takes `=`
var
  i, total: integer // error: missing `;` after `integer`
  average: real;
begin
  total = 0; // error: an assignment needs `:=`
  for i := 1 to Limit // error: missing `do`
    total := total + i;
  if total := 55 then // error: a comparison needs `=`
    writeln('right'); // error: the `else` after it has no `if`
  else
    writeln('wrong');
  if total > 0 // error: missing `then`
    average := total / Limit;
  writeln(round(average) // error: missing `)`
  ;
  writeln('done') // error: missing `;`
  writeln
end // error: missing `.`
