program Primes;
{ The sieve of Eratosthenes. }
const
  Limit = 100;
var
  composite: array[2..Limit] of boolean;
  n, multiple, found: integer;
begin
  found := 0;
  for n := 2 to Limit do
    if not composite[n] then
    begin
      found := found + 1;
      write(n:4);
      if found mod 10 = 0 then
        writeln;
      multiple := n * n;
      while multiple <= Limit do
      begin
        composite[multiple] := true;
        multiple := multiple + n
      end
    end;
  writeln;
  writeln(found, ' primes up to ', Limit)
end.

// output:    2   3   5   7  11  13  17  19  23  29
// output:   31  37  41  43  47  53  59  61  67  71
// output:   73  79  83  89  97
// output: 25 primes up to 100
