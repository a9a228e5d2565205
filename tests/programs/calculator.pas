program Calculator;
{ Recursive descent, with nested routines and forward. }
var
  line: string;

function Evaluate(source: string): real;
var
  position: integer;
  lookahead: char;

  procedure Advance;
  begin
    repeat
      position := position + 1;
      if position <= length(source) then
        lookahead := source[position]
      else
        lookahead := #0
    until lookahead <> ' '
  end;

  function Expression: real; forward;

  function Factor(): real;
  var
    value: integer;
  begin
    if lookahead = '(' then
    begin
      Advance;
      Factor := Expression();
      Advance
    end
    else if lookahead = '-' then
    begin
      Advance;
      Factor := -Factor()
    end
    else
    begin
      value := 0;
      while lookahead in ['0'..'9'] do
      begin
        value := 10 * value + ord(lookahead) - ord('0');
        Advance
      end;
      Factor := value
    end
  end;

  function Term: real;
  var
    sign: char;
  begin
    Term := Factor;
    while (lookahead = '*') or (lookahead = '/') do
    begin
      sign := lookahead;
      Advance;
      if sign = '*' then
        Term := Term * Factor
      else
        Term := Term / Factor
    end
  end;

  function Expression: real;
  begin
    result := Term;
    while true do
      case lookahead of
        '+':
          begin
            Advance;
            result := result + Term
          end;
        '-':
          begin
            Advance;
            result := result - Term
          end;
      otherwise
        break
      end
  end;

begin
  position := 0;
  Advance;
  exit(Expression)
end;

begin
  while not eof do
  begin
    readln(line);
    writeln(line, ' = ', Evaluate(line):0:3)
  end
end.

// input: 1 + 2 * 3
// input: (1 + 2) * -(3 - 10) / 4
// output: 1 + 2 * 3 = 7.000
// output: (1 + 2) * -(3 - 10) / 4 = 5.250
