program Euclid(input, output);
{ The compiler book's example: the greatest common divisor. }
var
  x, y: integer;

function gcd(a, b: integer): integer;
begin
  if b = 0 then
    gcd := a
  else
    gcd := gcd(b, a mod b)
end;

begin
  write('Two numbers: ');
  read(x, y);
  writeln('their gcd is ', gcd(x, y))
end.

// input: 84 36
// output: Two numbers: their gcd is 12
