program LinkedList;
type
  Link = ^Node;
  Node = record
    value: integer;
    next: Link
  end;
var
  head: Link;
  n: integer;

procedure InsertInOrder(var list: Link; value: integer);
var
  fresh: Link;
begin
  if (list <> nil) and (list^.value < value) then
    InsertInOrder(list^.next, value)
  else
  begin
    new(fresh);
    fresh^.value := value;
    fresh^.next := list;
    list := fresh
  end
end;

function Reversed(list: Link): Link;
var
  rest: Link;
begin
  result := nil;
  while assigned(list) do
  begin
    rest := list^.next;
    list^.next := result;
    result := list;
    list := rest
  end
end;

procedure Show(list: Link);
begin
  write('[');
  while list <> nil do
  begin
    write(list^.value);
    list := list^.next;
    if list <> nil then
      write(', ')
  end;
  writeln(']')
end;

procedure DropFirst(var list: Link);
var
  old: Link;
begin
  old := list;
  list := list^.next;
  dispose(old)
end;

begin
  head := nil;
  repeat
    read(n);
    if n <> 0 then
      InsertInOrder(head, n)
  until n = 0;
  Show(head);
  head := Reversed(head);
  DropFirst(head);
  Show(head);
  writeln(Reversed(head)^.value)
end.

// input: 31 4 15 9 26 0
// output: [4, 9, 15, 26, 31]
// output: [26, 15, 9, 4]
// output: 4
