//? source-only
function twice(f, x) { const y = f(x); if (y < -(-x)) { return (a => a)(y); } else {} return !(x === y) || x; }
display(twice);
//> function twice(f, x) {
//>   const y = f(x);
//>   if (y < - -x) {
//>     return (a => a)(y);
//>   } else {}
//>   return !(x === y) || x;
//> }
display(pair(1, head));
//> [ 1,
//> function head(xs) {
//> 	[implementation hidden]
//> }]
const cycle = list(1, 2);
set_tail(tail(cycle), cycle);
display(cycle); //> [1, [2, ...<circular>]]
const long = "a string that fills forty places of a line";
display([long, [long, long], 3]);
//> [ "a string that fills forty places of a line",
//>   [ "a string that fills forty places of a line",
//>   "a string that fills forty places of a line"],
//>   3]
display_list(list(long, pair(1, 2), long));
//> list("a string that fills forty places of a line",
//>      [1, 2],
//>      "a string that fills forty places of a line")
integers_from(1); //> [1, () => integers_from(n + 1)]
