program Overflow;

function Factorial(n: integer): integer;
begin
  if n = 0 then
    Factorial := 1
  else
    Factorial := n * Factorial(n - 1) // run-time error: 6227020800
end;

begin
  writeln(Factorial(12));
  writeln(Factorial(13))
end.

// output: 479001600
