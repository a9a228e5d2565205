program factorial;
var n: integer;

{ Each call has an n of its own. }
function fact(n: integer): integer;
begin
  if n <= 1 then
    fact := 1
  else
    fact := n * fact(n - 1)
end;

begin
  write('n? ');
  readln(n);
  writeln(n, '! = ', fact(n))
end.
