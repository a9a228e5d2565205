program WrongTypes;
var
  n, low, high: integer;
  letter: char;
  table: array[1..10] of real;

procedure Swap(var a, b: integer);
begin
end;

function Half(x: real): real;
begin
  Half := x / 2
end;

begin
  n := high / 2; // error: `n` is an integer, but it is given a real
  if low < n and n < high then // error: each comparison needs parentheses
    letter := 'yes'; // error: `letter` is a char, but it is given a string
  Swap(n); // error: `Swap` takes 2 arguments, but it is given 1
  Swap(n, 5); // error: needs a variable
  Swap(n, table[1]); // error: exactly its type
  writeln(Half(letter)); // error: the parameter `x` takes a real
  table[11] := 0; // error: index 11 is outside 1..10
  while n do // error: a condition must be a boolean
    writeln(table); // error: `table` cannot be written
  for n := 1 to 3 do
    n := n + 1 // error: counts a `for` loop
end.
