program Division;
var
  total, count: integer;
begin
  total := 10;
  writeln('average');
  writeln(total div count) // run-time error: by zero
end.

// output: average
