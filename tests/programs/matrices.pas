program Matrices;
type
  Matrix = array[1..2, 1..2] of int64;
const
  Identity: Matrix = ((1, 0), (0, 1));
  Step: Matrix = ((1, 1), (1, 0));

function Product(a, b: Matrix): Matrix;
var
  i, j, k: integer;
begin
  for i := 1 to 2 do
    for j := 1 to 2 do
    begin
      result[i, j] := 0;
      for k := 1 to 2 do
        result[i, j] := result[i, j] + a[i, k] * b[k, j]
    end
end;

function Power(m: Matrix; exponent: integer): Matrix;
begin
  if exponent = 0 then
    Power := Identity
  else if odd(exponent) then
    Power := Product(m, Power(m, exponent - 1))
  else
    Power := Power(Product(m, m), exponent div 2)
end;

var
  m: Matrix;
begin
  m := Step;
  m := Product(m, m);
  writeln(m[1, 1], ' ', m[1][2], ' ', m[2, 2]);
  writeln('Fibonacci 80 is ', Power(Step, 80)[1, 2])
end.

// output: 2 1 1
// output: Fibonacci 80 is 23416728348467685
