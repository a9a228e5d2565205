program Queens;
const
  Size = 6;
type
  Place = 1..Size;
var
  rowOf: array[Place] of Place;
  solutions: integer;

procedure Draw;
var
  row, column: Place;
begin
  for row := 1 to Size do
  begin
    for column := 1 to Size do
      if rowOf[column] = row then
        write('Q')
      else
        write('.');
    writeln
  end
end;

procedure Extend(column: integer);
var
  row: Place;

  function IsSafe: boolean;
  var
    earlier: integer;
  begin
    IsSafe := true;
    for earlier := 1 to column - 1 do
      if (rowOf[earlier] = row) or (abs(rowOf[earlier] - row) = column - earlier) then
        IsSafe := false
  end;

begin
  if column > Size then
  begin
    solutions := solutions + 1;
    if solutions = 1 then
      Draw
  end
  else
    for row := 1 to Size do
      if IsSafe then
      begin
        rowOf[column] := row;
        Extend(column + 1)
      end
end;

begin
  solutions := 0;
  Extend(1);
  writeln(solutions, ' solutions')
end.

// output: ...Q..
// output: Q.....
// output: ....Q.
// output: .Q....
// output: .....Q
// output: ..Q...
// output: 4 solutions
