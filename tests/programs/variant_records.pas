program Shapes;
type
  Kind = (circle, rectangle, triangle);
  Point = record
    x, y: real
  end;
  Shape = record
    centre: Point;
    case form: Kind of
      circle: (radius: real);
      rectangle: (width, height: integer);
      triangle: (sides: array[1..3] of byte)
  end;
const
  Origin: Point = (x: 0; y: 0);
  Samples: array[Kind] of Shape = (
    (centre: (x: 1; y: 2); form: circle; radius: 1.5),
    (centre: (x: -3; y: 4); form: rectangle; width: 4; height: 5),
    (centre: (x: 0.5; y: 0); form: triangle; sides: (3, 4, 5))
  );
var
  k: Kind;
  other: Shape;

function Area(const s: Shape): real;
var
  half: real;
begin
  with s do
    case form of
      circle: Area := pi * sqr(radius);
      rectangle: Area := width * height;
      triangle:
        begin
          half := (sides[1] + sides[2] + sides[3]) / 2;
          Area := sqrt(half * (half - sides[1]) * (half - sides[2]) * (half - sides[3]))
        end
    end
end;

function Midpoint(a, b: Point): Point;
begin
  Midpoint.x := (a.x + b.x) / 2;
  result.y := (a.y + b.y) / 2
end;

begin
  for k := circle to triangle do
    with Samples[k], centre do
      writeln(form:10, Area(Samples[k]):8:3, x:6:1, Midpoint(Origin, centre).y:6:1);
  other := Samples[rectangle];
  other.width := 10;
  writeln(Area(other):0:0, ' ', Area(Samples[rectangle]):0:0, ' ', sizeof(Shape))
end.

// output: circle       7.069   1.0   1.0
// output: rectangle   20.000  -3.0   2.0
// output: triangle     6.000   0.5   0.0
// output: 50 20 32
