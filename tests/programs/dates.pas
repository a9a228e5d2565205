program Dates;
{ Finds the Fridays the 13th of a year, and prints a moment in several ways. }
uses dos, sysutils, dateutils;
const
  Friday = 6;
var
  moment: TDateTime;
  year, month, day, weekday, hour, minute, second, milli: word;
  pattern: string;
begin
  readln(year);
  for month := 1 to 12 do
    if DayOfWeek(EncodeDate(year, month, 13)) = Friday then
      writeln(FormatDateTime('dddd d mmmm yyyy', EncodeDate(year, month, 13)));
  writeln(IsLeapYear(1900), ' ', IsLeapYear(2000), ' ', DaysBetween(EncodeDate(2020, 1, 1), EncodeDate(2021, 1, 1)));

  moment := EncodeDate(2024, 2, 29) + EncodeTime(13, 5, 9, 7);
  writeln(moment:0:6, ' ', DateToStr(moment), ' ', TimeToStr(moment), ' ', DateTimeToStr(moment + 1));
  for pattern in ['"week" yyyy/m/d', 'dd.mm.yy hh:mm', 'ddd mmm z zzz', 'h:nn am/pm'] do
    writeln(FormatDateTime(pattern, moment));

  moment := EncodeDate(1850, 3, 1) - 0.25;
  DecodeDate(moment, year, month, day);
  DecodeTime(moment, hour, minute, second, milli);
  writeln(year, ' ', month, ' ', day, ' ', hour, ' ', minute, ' ', DayOfWeek(moment));
  writeln(YearOf(EncodeDate(9999, 12, 31)), ' ', MonthOf(0), ' ', DayOf(EncodeDate(1, 1, 1)));
  writeln(MilliSecondsBetween(EncodeTime(1, 2, 3, 4), EncodeTime(1, 2, 5, 1)), ' ', SecondsBetween(2.5, 2.25));

  GetDate(year, month, day, weekday);
  writeln(DayOfWeek(EncodeDate(year, month, day)) = weekday + 1);
  GetTime(hour, minute, second, milli);
  writeln((hour < 24) and (milli < 100))
end.

// input: 2026
// output: Friday 13 February 2026
// output: Friday 13 March 2026
// output: Friday 13 November 2026
// output: FALSE TRUE 366
// output: 45351.545243 29-2-24 13:05:09 1-3-24 13:05:09
// output: week 2024-2-29
// output: 29.02.24 13:05
// output: Thu Feb 7 007
// output: 1:05 pm
// output: 1850 3 1 6 0 6
// output: 9999 12 1
// output: 1997 21600
// output: TRUE
// output: TRUE
