program Cards;
type
  Suit = (clubs, diamonds, hearts, spades);
  RedSuit = diamonds..hearts;
  Coin = (penny = 1, nickel = 5, dime = 10);
const
  Symbols: array[Suit] of char = 'CDHS';
  Answers: array[boolean] of string[3] = ('no', 'yes');
var
  s: Suit;
  red: RedSuit;
  tally: array['a'..'c', Suit] of integer;
  c: char;
  name: string;
begin
  for s in Suit do
    write(Symbols[s], '=', s, ' ');
  writeln(ord(high(Suit)));
  readln(s);
  writeln(s, ' is red: ', Answers[(s >= low(RedSuit)) and (s <= high(RedSuit))]);
  red := pred(s);
  str(red, name);
  writeln(name, ' ', Suit(3), ' ', ord(dime), ' ', nickel, ' ', Coin(1) < dime);
  for c := 'a' to 'c' do
    for s := spades downto clubs do
      tally[c, s] := ord(c) * ord(s);
  writeln(tally['b'][hearts], ' ', length(tally), ' ', sizeof(tally))
end.

// input: Hearts
// output: C=clubs D=diamonds H=hearts S=spades 3
// output: hearts is red: yes
// output: diamonds spades 10 nickel TRUE
// output: 196 3 48
