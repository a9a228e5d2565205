program Reals;
const
  Root = sqrt(2);
  Half = 1 / 2;
var
  x, y: real;
  n: integer;
begin
  x := 1 / 3;
  writeln(x);
  writeln(x:10);
  writeln(-x:12, '|', x:8:3, '|', x:0:10);
  x := 0.125;
  y := 12.35;
  writeln(x:0:2, ' ', y:0:1);
  for n := 0 to 3 do
  begin
    x := n + Half;
    writeln(round(x), ' ', x:0:0, ' ', trunc(-x))
  end;
  x := -2.75;
  writeln(int(x):0:1, ' ', frac(x):0:2, ' ', abs(x):0:2, ' ', sqr(x):0:4);
  writeln(Root:0:8, ' ', exp(1):0:6, ' ', ln(10):0:6, ' ', 4 * arctan(1):0:6, ' ', cos(pi):0:1);
  read(x, y);
  x *= 2;
  y /= 4;
  writeln(x:0:1, y);
  writeln(7 / 2 = 3.5, ' ', n < y, ' ', 1e3:0:0, ' ', 5.:0:1)
end.

// input: 21 -1.5e-3
// output:  3.3333333333333331E-001
// output:  3.33E-001
// output: -3.3333E-001|   0.333|0.3333333333
// output: 0.13 12.4
// output: 0 1 0
// output: 2 2 -1
// output: 2 3 -2
// output: 4 4 -3
// output: -2.0 -0.75 2.75 7.5625
// output: 1.41421356 2.718282 2.302585 3.141593 -1.0
// output: 42.0-3.7500000000000001E-004
// output: TRUE FALSE 1000 5.0
