program Integration;
type
  Curve = function(x: real): real;
  Action = procedure(var n: integer);
var
  chosen: Curve;
  steps: array[1..2] of Action;
  i, n: integer;

function Square(x: real): real;
begin
  Square := x * x
end;

function Wave(x: real): real;
begin
  Wave := sin(x)
end;

function Integral(f: Curve; a, b: real): real;
const
  Slices = 1000;
var
  i: integer;
  sum: real;
begin
  sum := 0;
  for i := 0 to Slices - 1 do
    sum := sum + f(a + (i + 0.5) * (b - a) / Slices);
  Integral := sum * (b - a) / Slices
end;

procedure Twice(var n: integer);
begin
  n := 2 * n
end;

procedure Next(var n: integer);
begin
  inc(n)
end;

begin
  writeln(assigned(chosen), ' ', chosen = nil);
  chosen := @Wave;
  writeln(Integral(@Square, 0, 3):0:4, ' ', Integral(chosen, 0, pi):0:4, ' ', chosen(0):0:1);
  steps[1] := @Twice;
  steps[2] := @Next;
  n := 5;
  for i := 1 to 4 do
    steps[2 - i mod 2](n);
  writeln(n)
end.

// output: FALSE TRUE
// output: 9.0000 2.0000 0.0
// output: 23
