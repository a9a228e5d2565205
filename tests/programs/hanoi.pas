program Hanoi;
type
  Peg = (left, middle, right);
var
  moves: integer;

procedure Shift(discs: integer; source, spare, target: Peg);
begin
  if discs > 0 then
  begin
    Shift(discs - 1, source, target, spare);
    inc(moves);
    writeln('disc ', discs, ': ', source, ' -> ', target);
    Shift(discs - 1, spare, source, target)
  end
end;

begin
  Shift(3, left, middle, right);
  writeln(moves, ' moves')
end.

// output: disc 1: left -> right
// output: disc 2: left -> middle
// output: disc 1: right -> middle
// output: disc 3: left -> right
// output: disc 1: middle -> left
// output: disc 2: middle -> right
// output: disc 1: left -> right
// output: 7 moves
