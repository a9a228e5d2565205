program Sets;
type
  Day = (mon, tue, wed, thu, fri, sat, sun);
  Days = set of Day;
  Letters = set of char;
const
  Weekend = [sat, sun];
  Vowels: Letters = ['a', 'e', 'i', 'o', 'u'];
var
  lectures, free: Days;
  seen: Letters;
  d: Day;
  c: char;
  n: integer;
  small: set of 0..63;

procedure Show(title: string; members: Days);
var
  d: Day;
begin
  write(title, ':');
  for d in members do
    write(' ', d);
  writeln
end;

function Between(first, last: Day): Days;
begin
  Between := [first..last]
end;

begin
  lectures := [mon, wed..thu];
  free := Between(low(Day), high(Day)) - lectures;
  Show('free', free);
  Show('free on weekdays', free * Between(mon, fri));
  Show('either', lectures + Weekend);
  Show('one but not both', lectures >< [mon, tue]);
  Show('none', Between(fri, mon));
  writeln(Weekend <= free, ' ', free >= lectures, ' ', lectures = [thu, wed, mon], ' ', free <> []);
  d := tue;
  include(lectures, d);
  exclude(lectures, mon);
  Show('moved', lectures + [succ(d), pred(sun)]);
  seen := [];
  for c in 'the quick brown fox' do
    if not (c in Vowels + [' ']) then
      seen := seen + [c];
  for c := 'a' to 'z' do
    if c in seen then
      write(c);
  writeln;
  small := [];
  for n := 1 to 7 do
    small := small + [n * n];
  for n in small do
    write(n:3);
  n := 1000;
  writeln(' ', n in small, ' ', sizeof(Days), ' ', sizeof(seen))
end.

// output: free: tue fri sat sun
// output: free on weekdays: tue fri
// output: either: mon wed thu sat sun
// output: one but not both: tue wed thu
// output: none:
// output: TRUE FALSE TRUE TRUE
// output: moved: tue wed thu sat
// output: bcfhknqrtwx
// output:   1  4  9 16 25 36 49 FALSE 4 32
