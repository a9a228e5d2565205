program UnclosedBegin;
var
  i, j: integer;

procedure Table;
begin
  for i := 1 to 3 do
  begin // error: this `begin` is never closed
    for j := 1 to 3 do
    begin
      write(i * j:3)
    end;
    writeln;
  writeln('---')
end;

begin
  Table
end.
