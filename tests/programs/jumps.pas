program Jumps;
label
  10, done;
var
  i, j: integer;

function NextTicket: integer;
const
  issued: integer = 100;
var
  fresh: integer = 1;
begin
  issued := issued + fresh;
  fresh := 50;
  NextTicket := issued
end;

function FirstFactor(n: integer): integer;
var
  factor: integer;
begin
  for factor := 2 to n - 1 do
    if n mod factor = 0 then
      exit(factor);
  FirstFactor := n
end;

begin
  i := 0;
10:
  i := i + 1;
  if i < 3 then
    goto 10;
  writeln(i, ' ', NextTicket, ' ', NextTicket, ' ', FirstFactor(91), ' ', FirstFactor(13));
  for i := 9 downto 1 do
  begin
    if odd(i) then
      continue;
    j := 0;
    repeat
      j := j + 1;
      if j = 2 then
        continue;
      if j > 3 then
        break;
      if i * j = 12 then
        goto done;
      write(i * j, ' ')
    until j = 5
  end;
done:
  writeln('stopped at ', i, ' and ', j);
  halt(7);
  writeln('never')
end.

// exit code: 7
// output: 3 101 102 7 13
// output: 8 24 6 18 4 stopped at 4 and 3
