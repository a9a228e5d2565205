program Dice;
{ A given seed gives Free Pascal's numbers. }
var
  throws: array[1..6] of integer;
  i, face: integer;
begin
  randseed := 2024;
  for i := 1 to 600 do
  begin
    face := random(6) + 1;
    throws[face] := throws[face] + 1
  end;
  for face := 1 to 6 do
    write(throws[face]:4);
  writeln;
  writeln(random:0:6, ' ', random(i + 1))
end.

// output:   94 108 103  90  99 106
// output: 0.129313 342
