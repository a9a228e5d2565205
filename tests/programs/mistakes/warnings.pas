program Warnings;
var
  i: integer;

function Twice(n: integer): integer; // warning: never sets its result
begin
  writeln(2 * n)
end;

{$frobnicate} // warning: `$frobnicate` is unknown
begin
  for i := 1 to 3 do; // warning: `do` governs nothing
    Twice(4);
  for i := 3 to 1 do // warning: this loop never runs
    writeln('never');
  if i > 100 then; // warning: `then` governs nothing
    writeln('always')
end.

// output: 8
// output: always
