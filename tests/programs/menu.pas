program Menu;
{ With no terminal, crt draws nothing and readkey takes a byte of input. }
uses
  crt;
var
  key: char;
  total: integer;
begin
  clrscr;
  total := 0;
  repeat
    gotoxy(10, 2);
    textcolor(yellow + blink);
    textbackground(blue);
    write('[+] [-] [q] total ', total);
    clreol;
    key := upcase(readkey);
    case key of
      '+': inc(total, 10);
      '-': dec(total);
      'Q': write(' bye');
    else
      write(' what?');
      delay(500);
    end;
    writeln
  until key = 'Q';
  normvideo;
  writeln(screenwidth, 'x', screenheight, ' ', lo(windmax), ' ', wherex)
end.

// input: ++x-q
// output: [+] [-] [q] total 0
// output: [+] [-] [q] total 10
// output: [+] [-] [q] total 20 what?
// output: [+] [-] [q] total 20
// output: [+] [-] [q] total 19 bye
// output: 80x25 79 1
