program TextFiles;
var
  notes: text;
  line: string;
  n, total, lines: integer;
begin
  assign(notes, 'notes.txt');
  {$I-}
  reset(notes);
  {$I+}
  n := ioresult;
  writeln('before it exists: ', n, ' then ', ioresult);
  rewrite(notes);
  writeln(notes, 'numbers');
  for n := 1 to 6 do
  begin
    write(notes, n * n:3);
    if n mod 3 = 0 then
      writeln(notes, '  ')
  end;
  close(notes);
  append(notes);
  writeln(notes, 100);
  close(notes);

  reset(notes);
  readln(notes, line);
  lines := 0;
  while not seekeof(notes) do
  begin
    total := 0;
    while not seekeoln(notes) do
    begin
      read(notes, n);
      total := total + n
    end;
    readln(notes);
    lines := lines + 1;
    writeln(output, line, ' ', lines, ': ', total)
  end;
  close(notes);
  erase(notes)
end.

// output: before it exists: 2 then 0
// output: numbers 1: 14
// output: numbers 2: 77
// output: numbers 3: 100
