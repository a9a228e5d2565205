program Project1;
{$mode objfpc}{$H+}
uses
  {$IFDEF UNIX}{$IFDEF UseCThreads}
  cthreads,
  {$ENDIF}{$ENDIF}
  Classes, SysUtils, StrUtils, Math;
{$define verbose}
var
  s: string;
  n, rest: integer;
  x: double;
begin
  s := '  Free Pascal ';
  writeln('[', trim(s), '][', uppercase(trimleft(s)), '][', reversestring(trimright(s)), ']');
  writeln(inttostr(strtoint('-12') * 3) + '!', ' ', strtointdef('x', 9), ' ', trystrtoint('7', n), n);
  x := strtofloat('2.5');
  writeln(floattostr(x / 4), ' ', floattostrf(x, ffFixed, 8, 3), ' ', formatfloat('#,##0.00', x * 1000));
  writeln(format('%d|%5.2f|%-4s|%s|%x', [n, x, 'ab', s[3], 255]), ' ', inttohex(-1, 4));
  writeln(stringreplace('a-b-c', '-', '+', [rfReplaceAll]), ' ', sametext('AB', 'ab'), ' ', booltostr(true, true));
  writeln(leftstr('abcdef', 2), rightstr('abcdef', 2), dupestring('xy', 2), stringofchar('-', 3));
  writeln(min(3, n), ' ', max(2, x):0:1, ' ', floor(-x), ' ', ceil(x), ' ', power(2, 10):0:0, ' ', 2 ** 5);
  divmod(17, 5, n, rest);
  writeln(n, rest, ' ', sign(-x), ' ', ensurerange(n, 5, 9), ' ', inrange(x, 2, 3), ' ', ifthen(n > 2, 1, 0));
  writeln(log10(1000):0:1, ' ', hypot(3, 4):0:1, ' ', radtodeg(arcsin(1)):0:0, ' ', fileexists('no such file'));
  {$ifdef verbose}
  writeln(Math.max(1, 2), System.length(s))
  {$else}
  this is skipped
  {$endif}
end.

// output: [Free Pascal][FREE PASCAL ][lacsaP eerF  ]
// output: -36! 9 TRUE7
// output: 0.625 2.500 2,500.00
// output: 7| 2.50|ab  |F|FF FFFFFFFF
// output: a+b+c TRUE True
// output: abefxyxy---
// output: 3 2.5 -3 3 1024 32
// output: 32 -1 5 TRUE 1
// output: 3.0 5.0 90 FALSE
// output: 214
