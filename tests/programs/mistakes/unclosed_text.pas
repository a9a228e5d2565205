program UnclosedText;
begin
  writeln('it is not closed); // error: this string is not closed
  writeln('this one is');
  { nor is this // error: this comment is never closed
  writeln
end.
