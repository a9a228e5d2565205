program NilPointer;
type
  Link = ^Node;
  Node = record
    next: Link
  end;
var
  p: Link;
begin
  new(p);
  p^.next := nil;
  p^.next^.next := p // run-time error: nil
end.

