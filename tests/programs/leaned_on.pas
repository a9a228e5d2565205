{ Behaviour that ordinary programs lean on. There is no program heading. }
var
  i, n, s: integer;

procedure CountToTwo;
begin
  for i := 1 to 2 do
    write('*')
end;

function f(n: integer): integer;
begin
  f := 1;
  f := f + n
end;

function Noisy(truth: boolean): boolean;
begin
  write('<', truth, '>');
  Noisy := truth
end;

VAR
  Late_Section: Integer = 5;

BEGIN
  n := 9;
  readln(n);
  readln;
  writeln(n);
  for i := 1 to 3 do
    s := s + i;
  writeln(s);
  CountToTwo();
  writeln(i);
  case 7 of
    1: write('a')
  end;
  writeln('ok ', f(4));
  writeln(1 < 2, ' ', false:2);
  if Noisy(false) and Noisy(true) or Noisy(true) or Noisy(false) then
    WriteLn(' short circuit');
  Noisy(true xor true);
  (* comments (* nest *) in their own kind { only *)
  writeln(LATE_section) // to the end of the line
END.
Anything after the end is ignored: 'even this

// output: 0
// output: 6
// output: **2
// output: ok 5
// output: TRUE FALSE
// output: <FALSE><TRUE> short circuit
// output: <FALSE>5
