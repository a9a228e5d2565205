program nested;

procedure count(limit: integer);
var i, sum: integer;

  procedure add;
  begin
    sum := sum + i
  end;

begin
  sum := 0;
  for i := 1 to limit do
    add;
  writeln(sum)
end;

begin
  count(4)
end.
