// case: from a time value
const d = new Date(1e12);
console.log(d, d.getTime(), d.toISOString(), d.toUTCString(), d.toJSON(), +d);

// case: UTC fields
const d = new Date("2024-02-29T13:45:30.250Z");
console.log(
  d.getUTCFullYear(),
  d.getUTCMonth(),
  d.getUTCDate(),
  d.getUTCDay(),
  d.getUTCHours(),
  d.getUTCMinutes(),
  d.getUTCSeconds(),
  d.getUTCMilliseconds(),
);

// case: local fields
const d = new Date(2024, 1, 29, 13, 45, 30, 250);
console.log(
  d.getFullYear(),
  d.getMonth(),
  d.getDate(),
  d.getDay(),
  d.getHours(),
  d.getMinutes(),
  d.getSeconds(),
  d.getMilliseconds(),
  d.getTimezoneOffset(),
);

// case: fields overflow
console.log(
  new Date(2023, 12, 1).toDateString(),
  new Date(2024, 2, 0).getDate(),
  new Date(2023, -1, 32, 25).toDateString(),
);

// case: two-digit years
console.log(new Date(99, 0).getFullYear(), new Date(100, 0).getFullYear(), Date.UTC(70, 0), Date.UTC(2000));

// case: setters roll over
const d = new Date(2023, 0, 31);
d.setMonth(1);
console.log(d.toDateString());
d.setDate(d.getDate() - 10);
d.setFullYear(2020);
console.log(d.toDateString());

// case: setters take smaller fields
const d = new Date(0);
console.log(d.setUTCHours(1, 2, 3, 4), d.setUTCFullYear(2000, 5, 15), d.setUTCSeconds(90), d.setTime(5), d);

// case: an invalid date
const d = new Date("nonsense");
console.log(d, d.getTime(), d.getDay(), String(d), d.setDate(1), d.toLocaleDateString());
try {
  d.toISOString();
  console.log("no error");
} catch (error) {
  console.log(String(error));
}

// case: the limits of time
console.log(new Date(8.64e15), new Date(8.64e15 + 1), new Date(-1e14), new Date(-1), new Date(1.9).getTime());

// case: ISO forms
for (const text of [
  "2021",
  "2021-03",
  "2021-03-07",
  "2021-03-07T10:20",
  "2021-03-07T10:20:30.5Z",
  "2021-03-07T10:20:30+05:30",
  "2021-03-07T24:00:00Z",
])
  console.log(Date.parse(text));

// case: impossible dates
for (const text of ["2021-02-30", "2021-02-32", "2021-13-01", "2021-03-07T25:00", ""]) console.log(new Date(text));

// case: looser forms
for (const text of [
  "March 7, 2021",
  "7 Mar 2021 10:20 PM",
  "03/07/2021",
  "2021/3/7 1:02:03",
  "Sun, 07 Mar 2021 10:20:30 GMT",
  "Mar 7 2021 10:00 EST",
  "2021-03-07 10:20",
])
  console.log(new Date(text));

// case: toString reads back
const d = new Date(2020, 6, 4, 9, 5, 1);
console.log(d.toString(), d.toTimeString(), `${d}` === d.toString(), Date.parse(d.toString()) === d.getTime());

// case: comparison and copying
const a = new Date(5);
const b = new Date(a);
b.setTime(9);
console.log(a < b, a >= b, b.getTime() - a.valueOf(), a === new Date(5));

// case: US locale strings
for (const d of [new Date(2021, 2, 7, 0, 5, 9), new Date(2021, 11, 25, 12, 30)])
  console.log(d.toLocaleString("en-US"), d.toLocaleDateString("en-US"), d.toLocaleTimeString("en-US"));

// case: named months and weekdays
const d = new Date(2021, 2, 7);
console.log(
  d.toLocaleDateString("en-US", { weekday: "long", year: "numeric", month: "long", day: "numeric" }),
  d.toLocaleString("default", { month: "short" }),
  d.toLocaleDateString("en-US", { month: "2-digit", day: "2-digit", year: "2-digit" }),
);

// case: times in another zone
const d = new Date("2021-07-01T15:04:05Z");
console.log(
  d.toLocaleTimeString("en-US", { timeZone: "Asia/Tokyo", hour: "2-digit", minute: "2-digit" }),
  d.toLocaleString("en-US", { timeZone: "America/New_York", hour12: false }),
  d.toLocaleString("en-US", { timeZone: "UTC", dateStyle: "medium", timeStyle: "short" }),
);
