program shapes;
type
  point = record x, y: integer end;
  link = ^node;
  node = record key: integer; next: link end;
var
  a: array[1..3] of point;
  p: link;
  i: integer;

procedure shift(var q: point; by: integer);
begin
  q.x := q.x + by
end;

begin
  for i := 1 to 3 do
    shift(a[i], 10 * i);
  new(p);
  p^.key := 7;
  case a[2].x of
    10: writeln('ten');
    20:
      writeln('twenty');
    30: writeln('thirty')
  end;
  i := 4;
  a[i].y := 1
end.
