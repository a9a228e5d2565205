{ Calls the standard routines on awkward values. routines.out is what Free Pascal 3.2.2 prints for it. }
uses sysutils, math;
type
  colour = (red, green, blue);
  entry = record
    name: string[3];
    age: smallint;
    score: single;
    likes: set of colour;
    wide: extended;
    case tagged: boolean of
      true: (number: integer);
      false: (letter: char)
  end;
const
  samples: array[1..12] of double =
    (0, 1.5, -1234.5678, 1e15, 1e14, 0.0001, 0.00001, 0.000012345, 0.125, 2.675, -0.001, 999.996);
  words: array[1..22] of string =
    ('', ' 12', '12 ', '-', '+7', '$ff', '0x1F', '%101', '&17', '$', '1x', '9223372036854775808',
     '-9223372036854775808', '.', '.5', '5.', 'e5', '1e', '1e+', '1.5e-2', '1,5', '- 1');
var
  i, code: integer;
  n: int64;
  x: double;
  s: string;
  short: string[5];
  c: colour;
  f: text;
  g: file of entry;
  raw: file of byte;
  b: byte;
  e: entry;
  row: array[1..3] of integer;
  u, v: array of integer;

procedure status(what: string);
var code: integer;
begin
  code := ioresult;
  write(what, '=', code, ' ')
end;

begin
  for i := 1 to 12 do
  begin
    x := samples[i];
    writeln(x, '|', x:10, '|', x:0:2, '|', x:8:0, '|', floattostr(x), '|', floattostrf(x, ffgeneral, 4, 2), '|',
      floattostrf(x, ffexponent, 4, 2), '|', floattostrf(x, fffixed, 4, 2), '|', floattostrf(x, ffnumber, 15, 1));
    writeln(format('%e|%.3g|%f|%n|%8.1f|', [x, x, x, x, x]), formatfloat('#,##0.0#', x), '|',
      formatfloat('0.00E+00', x), '|', formatfloat('#.##', x), '|', formatfloat('000 "kg";(0.0);zero', x))
  end;
  writeln(format('%5d|%-5d|%.3d|%x|%.4x|%s|%.2s|%*d|%0:d|%%', [1, 2, -3, -255, 10, 'ab', 'xyz', 4, 7]));
  writeln(1:-5, 'a':3, true:6, green:7, '|', inttohex(255, 1), hexstr(255, 1), binstr(5, 4));

  for i := 1 to 22 do
  begin
    val(words[i], n, code);
    write('[', words[i], '] ', n, ' ', code, ' ');
    val(words[i], x, code);
    writeln(x:0:3, ' ', code, ' ', strtointdef(words[i], -1) = -1)
  end;
  val(' Blue', c, code);
  writeln(c, code);

  s := 'abc'; insert('X', s, 0); insert('Y', s, 10); delete(s, 0, 2); delete(s, 4, 100); short := 'abcd';
  insert('123', short, 3);
  writeln(s, ' ', short, ' ', copy(s, 0, 2), ' ', copy(s, 3, 9), copy(s, 9, 1), pos('', s), pos('ab', s));
  s := s + s; s := 'z' + s;
  writeln(s, trim(' a b '), uppercase(s), quotedstr('it''s'), comparestr('a', 'c'), comparetext('ABC', 'a'),
    stringreplace('aXbxc', 'x', '--', [rfReplaceAll, rfIgnoreCase]), leftstr(s, 2), rightstr(s, 2));

  x := -2.5;
  writeln(round(x), trunc(x), floor(x), ceil(x), int(x):5:1, frac(x):5:1, sign(x), power(x, 3):8:3, roundto(x, 0):5:1);
  x := -0.5;
  writeln(int(x):5:1, frac(x * 2):5:1, x:0:0, logn(10, 1000):4:1, hypot(3, 4):4:1);

  randseed := 42;
  for i := 1 to 700 do n := random(10);
  n := 10000000000;
  writeln(random(1000), ' ', random(-1000), ' ', random(n), ' ', random:0:8, ' ', randomrange(5, 50));
  randseed := 42;
  writeln(random(1000));

  fillchar(row, sizeof(row), 1); fillchar(row, 5, 255);
  setlength(u, 3); u[1] := 5; v := u; v[2] := 6; setlength(v, 4); v[1] := 7; u := copy(u, 1, 9);
  writeln(row[1], ' ', row[2], ' ', row[3], ' ', length(u), u[0], u[1], v[1], v[3]);

  assign(g, 'entries'); rewrite(g);
  fillchar(e, sizeof(e), 0);
  e.name := 'Ada'; e.age := -2; e.score := 1.5; e.likes := [red, blue]; e.wide := -0.375; e.tagged := true; e.number := 258;
  write(g, e, e); seek(g, 1); fillchar(e, sizeof(e), 0); read(g, e);
  writeln(e.name, e.age, e.score:4:1, blue in e.likes, e.wide:7:3, e.number, filepos(g), filesize(g), eof(g));
  seek(g, 1); truncate(g); close(g);
  assign(raw, 'entries'); reset(raw);
  while not eof(raw) do begin read(raw, b); write(b, ' ') end;
  writeln;

  assign(f, 'lines'); rewrite(f); writeln(f, ' 12  3.5 rest'); close(f);
  append(f); write(f, 'green  '#10#10' '); reset(f);
  read(f, i, x, short); write(i, x:4:1, short, eoln(f)); readln(f); read(f, c);
  write(c, seekeoln(f), eof(f), seekeof(f)); i := 9; read(f, i, s[1]); readln(f);
  writeln(i, ' ', ord(s[1]));

  {$I-}
  read(f, x); status('real at end');
  write(f, 1); status('write'); erase(f); status('erase open'); close(f); close(f); status('close');
  rewrite(f); read(f, i); status('read'); write(f, 'x'); reset(f); read(f, i); status('number'); close(f);
  rename(f, 'other'); erase(f); status('erase'); reset(f); status('reset'); append(f); status('append');
  read(raw, b); status('past end'); seek(raw, -1); status('seek');
  reset(f); write('never'); status('pending');
  writeln(fileexists('other'), fileexists('entries'))
end.
