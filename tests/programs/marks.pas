program Marks;
{ Records, with, sorting and a formatted report. }
const
  MaxStudents = 20;
type
  Student = record
    name: string[10];
    marks: array[1..3] of 0..100;
    average: real
  end;
  Roll = array[1..MaxStudents] of Student;
var
  students: Roll;
  count, i: integer;

procedure ReadStudent(var s: Student);
var
  k, total: integer;
begin
  with s do
  begin
    readln(name);
    total := 0;
    for k := 1 to 3 do
    begin
      read(marks[k]);
      total += marks[k]
    end;
    readln;
    average := total / 3
  end
end;

procedure SortByAverage(var list: Roll; size: integer);
var
  i, j: integer;
  held: Student;
begin
  for i := 2 to size do
  begin
    held := list[i];
    j := i - 1;
    while (j >= 1) and (list[j].average < held.average) do
    begin
      list[j + 1] := list[j];
      dec(j)
    end;
    list[j + 1] := held
  end
end;

function Grade(average: real): char;
begin
  case round(average) of
    90..100: Grade := 'A';
    75..89: Grade := 'B';
    50..74: Grade := 'C'
  else
    Grade := 'F'
  end
end;

begin
  count := 0;
  while not eof do
  begin
    count := count + 1;
    ReadStudent(students[count])
  end;
  SortByAverage(students, count);
  for i := 1 to count do
    with students[i] do
      writeln(i, '. ', name, '':11 - length(name), average:6:2, Grade(average):2)
end.

// input: Ada
// input: 91 88 100
// input: Bartholomew the Long
// input: 40 55 38
// input: Chen
// input: 75 80 71
// output: 1. Ada         93.00 A
// output: 2. Chen        75.33 B
// output: 3. Bartholome  44.33 F
