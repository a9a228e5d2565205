program Integers;
{ Expressions are 64 bits wide; bit operations keep their operands' width. }
var
  i, count: integer;
  b: byte;
  w: word;
  small: shortint;
  c: cardinal;
  big: int64;
  huge: qword;
begin
  i := maxint;
  writeln(i + 1, ' ', i * i, ' ', low(int64), ' ', high(qword), ' ', $FF, ' ', %101, ' ', &17);
  writeln(-7 mod 3, ' ', -7 div 2, ' ', 7 mod -3, ' ', 3 * -2, ' ', 2 - 3 - 4);
  i := -8;
  b := 200;
  w := 3;
  c := 5;
  count := 40;
  writeln(i shr 1, ' ', b shl 24, ' ', 1 shl count, ' ', 1 shl 40, ' ', int64(1) shl count);
  writeln(not i, ' ', not b, ' ', not w, ' ', not c, ' ', not 5);
  writeln(b and 15, ' ', b or w, ' ', i xor b, ' ', odd(i), ' ', odd(w), ' ', abs(i));
  i := 100000;
  writeln(sqr(i), ' ', i * i, ' ', byte(i), ' ', shortint(b), ' ', word(-i), ' ', lo(i), ' ', hi(i));
  huge := high(qword) - 1;
  inc(huge);
  big := high(int64);
  writeln(huge, ' ', huge div 10, ' ', huge > 1, ' ', big mod 1000, ' ', huge / 2:0:0);
  writeln(char(65), chr(ord('a') + 1), succ('y'), pred('1'), ' ', boolean(1), ' ', ord(true));
  {$push}{$R-}
  b := b + 100;
  small := b * 5;
  {$Q-}
  big := big + 1;
  {$pop}
  writeln(b, ' ', small, ' ', big);
  for b := 253 to 255 do
    write(b, ' ');
  writeln(sizeof(b), sizeof(w), sizeof(i), sizeof(big))
end.

// output: 2147483648 4611686014132420609 -9223372036854775808 18446744073709551615 255 5 15
// output: -1 -3 1 -6 -5
// output: 2147483644 3355443200 256 1099511627776 1099511627776
// output: 7 55 65532 4294967290 -6
// output: 8 203 -208 FALSE TRUE 8
// output: 1410065408 10000000000 160 -56 31072 34464 1
// output: 18446744073709551615 1844674407370955161 TRUE 807 9223372036854775800
// output: Abz0 TRUE 1
// output: 44 -36 -9223372036854775808
// output: 253 254 255 1248
