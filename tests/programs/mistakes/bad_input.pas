program BadInput;
var
  n: integer;
begin
  writeln('How many?');
  readln(n); // run-time error: expected an integer but the input has `3.5`
  writeln(n)
end.

// input: 3.5
// output: How many?
