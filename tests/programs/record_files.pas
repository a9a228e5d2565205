program Stock;
type
  Item = record
    name: string[8];
    count: integer;
    price: real
  end;
var
  shelf: file of Item;
  bytes: file of byte;
  it: Item;
  b: byte;

procedure Add(name: string; count: integer; price: real);
var
  fresh: Item;
begin
  fillchar(fresh, sizeof(fresh), 0);
  fresh.name := name;
  fresh.count := count;
  fresh.price := price;
  write(shelf, fresh)
end;

begin
  assign(shelf, 'stock.dat');
  rewrite(shelf);
  Add('bolt', 120, 0.05);
  Add('screwdriver', 3, 4.5);
  Add('nut', 258, 0.02);
  close(shelf);

  reset(shelf);
  seek(shelf, 1);
  read(shelf, it);
  it.count := it.count - 1;
  seek(shelf, filepos(shelf) - 1);
  write(shelf, it);
  seek(shelf, 0);
  while not eof(shelf) do
  begin
    read(shelf, it);
    writeln(filepos(shelf), '/', filesize(shelf), it.name:9, it.count:4, it.price:6:2)
  end;
  close(shelf);

  assign(bytes, 'stock.dat');
  reset(bytes);
  seek(bytes, 2 * sizeof(Item) + 12);
  read(bytes, b);
  writeln(filesize(bytes), ' bytes; the low byte of 258 is ', b);
  close(bytes)
end.

// output: 1/3     bolt 120  0.05
// output: 2/3 screwdri   2  4.50
// output: 3/3      nut 258  0.02
// output: 72 bytes; the low byte of 258 is 2
