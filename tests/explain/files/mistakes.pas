program mistakes;
var total, i: integer;
begin
  total := 0
  for i := 1 to 10 do
    totl := total + i;
  if total == 55 then
    writeln('right')
end.
