//? differs
//? source-only
const xs = list(1, 2, 3);
set_tail(tail(tail(xs)), tail(xs));
display(equal(xs, list(1, 2, 3, 2, 3))); //> false
display(equal(xs, pair(1, pair(2, pair(4, xs))))); //> false
equal(xs, pair(1, tail(xs))); //! circular: inside equal: this would never end
