{$mode iso}
program ManOrBoy(output);
{ Knuth's test of nested routines passed as parameters, in ISO's form. }
var
  depth: integer;

function A(k: integer; function x1: integer; function x2: integer; function x3: integer;
  function x4: integer; function x5: integer): integer;

  function B: integer;
  begin
    k := k - 1;
    B := A(k, B, x1, x2, x3, x4)
  end;

begin
  if k <= 0 then
    A := x4 + x5
  else
    A := B
end;

function One: integer;
begin
  One := 1
end;

function MinusOne: integer;
begin
  MinusOne := -1
end;

function Zero: integer;
begin
  Zero := 0
end;

begin
  for depth := 0 to 10 do
    write(A(depth, One, MinusOne, MinusOne, One, Zero):4);
  writeln
end.

// output:    1   0  -2   0   1   0   1  -1 -10 -30 -67
