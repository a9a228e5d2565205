program Words;
type
  Code = array[1..5] of char;
const
  Greeting = 'it''s ' + 'Pascal' + #33;
var
  s, t: string;
  short: string[3];
  letters: Code;
  i, n, bad: integer;
  x: real;
  c: char;

function Mirror(const text: string): string;
var
  i: integer;
begin
  Mirror := '';
  for i := length(text) downto 1 do
    Mirror := Mirror + text[i]
end;

procedure Shout(var text: string);
var
  i: integer;
begin
  for i := 1 to length(text) do
    text[i] := upcase(text[i])
end;

begin
  s := Greeting;
  writeln(s, ' has ', length(s), ' characters, and starts with ', Greeting[1]);
  writeln(Mirror(s), '|', Mirror(Mirror('ab') + 'c') + Mirror('de'));
  writeln(copy(s, 6, 3), '|', copy(s, 10, 99), '|', copy(s, 99, 1), '|', pos('Pas', s), pos('z', s));
  insert('not ', s, 6);
  delete(s, 1, 5);
  writeln(s, '|', concat(s[1], '-', s[2]), '|', lowercase(s), '|', s:14, '|');
  short := 'pascal';
  Shout(short);
  writeln(short, length(short), high(short));
  writeln('abc' < 'abd', ' ', 'ab' < 'abc', ' ', 'b' > 'abc', ' ', s = s + '');
  str(-42:6, t);
  str(pi:0:4, s);
  writeln(t, ' ', s);
  val('123', n, bad);
  writeln(n, ' ', bad);
  val('12x', n, bad);
  writeln(n, ' ', bad);
  val('2.5e2', x, bad);
  writeln(x:0:1, ' ', bad);
  letters := 'hello';
  letters[1] := 'j';
  s := letters + '!';
  writeln(letters, ' ', s, ' ', letters = 'jello');
  for c in 'aZ5' do
    case c of
      'a'..'z': writeln(c, ' is small');
      'A'..'Z': writeln(c, ' is a capital')
    else
      writeln(c, ' is no letter')
    end;
  for i := 1 to 3 do
    case copy('onetwosix', 3 * i - 2, 3) of
      'one': write(1);
      'two', 'three': write(2)
    else
      writeln('?')
    end;
  s := '';
  for i := 1 to 300 do
    s := s + 'x';
  writeln(length(s))
end.

// output: it's Pascal! has 12 characters, and starts with i
// output: !lacsaP s'ti|cabed
// output: Pas|al!||60
// output: not Pascal!|n-o|not pascal!|   not Pascal!|
// output: PAS33
// output: TRUE TRUE TRUE TRUE
// output:    -42 3.1416
// output: 123 0
// output: 0 3
// output: 250.0 0
// output: jello jello! TRUE
// output: a is small
// output: Z is a capital
// output: 5 is no letter
// output: 12?
// output: 255
