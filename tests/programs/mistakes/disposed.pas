program Disposed;
type
  Link = ^Node;
  Node = record
    value: integer;
    next: Link
  end;
var
  head, other: Link;
begin
  new(head);
  head^.value := 7;
  with head^ do
  begin
    writeln(value);
    dispose(head);
    new(other);
    head := next // run-time error: disposed
  end
end.

// output: 7
