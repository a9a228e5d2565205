program Spelling;
var
  total, count: integer;
  type: char; // error: `type` is a reserved word
begin
  totl := 0; // error: `totl` is not declared
  type := 'a';
  whlie count < 3 do // error: `whlie` is not a keyword
  begin
    totl := totl + count;
    count := count + 1
  edn; // error: `edn` is not a keyword
  wrietln(type); // error: `wrietln` is not declared
  clrscr // error: `clrscr` is not declared
end.
