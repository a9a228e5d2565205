program Sample;
var
  count, total: integer;
  squares: array[1..5] of integer;
begin
  total := 0; { the sum so far }
  for count := 1 to 5 do
  begin
    squares[count] := count * count;
    if squares[count] <= 2.5E1 then Total := Total + squares[count]
  end;
  writeln('It''s ', total)
end.
