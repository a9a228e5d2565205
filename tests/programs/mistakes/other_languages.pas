program OtherLanguages;
var
  n: integer;
begin
  writeln("Type a number"); // error: double quotes
  readln(n);
  if n == 0 then // error: `==` is not an operator
    n++; // error: `++` is not an operator
  if (n > 0) && (n < 9) then // error: `&&` is not an operator
    n := n % 2; // error: `%` is not an operator
  while n != 0 do // error: `!=` is not an operator
    n := n – 1; // error: dash
  print(n) // error: `print` is not declared
end.
