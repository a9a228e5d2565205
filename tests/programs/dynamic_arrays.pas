program DynamicArrays;
type
  Numbers = array of integer;
var
  a, alias, part: Numbers;
  triangle: array of Numbers;
  grid: array of array of char;
  fixed: array[3..5] of integer = (7, 8, 9);
  row, column, n: integer;

function Sum(const values: array of integer): integer;
var
  value: integer;
begin
  Sum := 0;
  for value in values do
    Sum := Sum + value
end;

procedure Scale(var values: array of integer; factor: integer = 10);
var
  i: integer;
begin
  for i := low(values) to high(values) do
    values[i] := values[i] * factor
end;

function Spoil(values: array of integer): integer;
begin
  values[0] := -1;
  Spoil := Sum(values)
end;

function Squares(count: integer): Numbers;
var
  i: integer;
begin
  result := nil;
  setlength(result, count);
  for i := 0 to count - 1 do
    result[i] := sqr(i + 1)
end;

begin
  writeln(length(a), ' ', high(a), ' ', a = nil);
  a := Squares(5);
  alias := a;
  alias[0] := 100;
  part := copy(a, 1, 3);
  Scale(part);
  writeln(Sum(a), ' ', Sum(part), ' ', Sum(fixed), ' ', Sum([1, 2, a[1]]), ' ', Sum([]));
  setlength(alias, 6);
  alias[0] := 0;
  writeln(a[0], ' ', length(a), ' ', alias[5], ' ', Spoil(fixed), ' ', fixed[3]);
  part := [4, 5, 6];
  Scale(part, 2);
  for n in part do
    write(n:3);
  writeln;
  setlength(triangle, 5);
  for row := 0 to high(triangle) do
  begin
    setlength(triangle[row], row + 1);
    for column := 0 to row do
    begin
      if (column = 0) or (column = row) then
        triangle[row, column] := 1
      else
        triangle[row][column] := triangle[row - 1, column - 1] + triangle[row - 1, column];
      write(triangle[row, column]:2)
    end;
    writeln
  end;
  setlength(grid, 2, 3);
  fillchar(grid[1][0], 3, '#');
  fillchar(fixed[4], 2 * sizeof(integer), 0);
  writeln(length(grid[1]), grid[1, 2], ord(grid[0, 2]), ' ', Sum(fixed))
end.

// output: 0 -1 TRUE
// output: 154 290 24 7 0
// output: 100 5 0 16 7
// output:   8 10 12
// output:  1
// output:  1 1
// output:  1 2 1
// output:  1 3 3 1
// output:  1 4 6 4 1
// output: 3#0 7
