program Index;
var
  squares: array[1..10] of integer;

procedure Fill(count: integer);
var
  i: integer;
begin
  for i := 1 to count do
    squares[i] := i * i // run-time error: index 11 is outside 1..10
end;

begin
  writeln('filling');
  Fill(12)
end.

// output: filling
