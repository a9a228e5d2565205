program DelphiMode;
{$mode delphi}
{ Delphi lets a pointer stand for its record before a field. }
type
  Metres = type integer;
  Link = ^Leg;
  Leg = record
    distance: Metres;
    next: Link
  end;

function Total(route: Link): Metres;
begin
  if route = nil then
    result := 0
  else
    result := route.distance + Total(route.next)
end;

var
  first: Link;
begin
  new(first);
  new(first.next);
  first.distance := 400;
  first.next.distance := 1100;
  first^.next.next := nil;
  writeln(Total(first))
end.

// output: 1500
