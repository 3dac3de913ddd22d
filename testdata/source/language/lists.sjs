const xs = enum_list(1, 4);
display(xs);
display_list(map(x => list(x, x * x), xs));
display(accumulate((a, b) => a + b, 0, filter(x => x > 1, xs)));
display(equal(reverse(reverse(xs)), xs));
const p = pair(1, 2);
set_tail(p, pair(3, null));
display(p);
function from(n) { return pair(n, () => from(n + 1)); }
display_list(eval_stream(stream_map(x => 3 * x, from(1)), 4));
math_max(length(append(xs, xs)), list_ref(xs, 2));
//> [1, [2, [3, [4, null]]]]
//> list(list(1, 1), list(2, 4), list(3, 9), list(4, 16))
//> 9
//> true
//> [1, [3, null]]
//> list(3, 6, 9, 12)
//> 8
