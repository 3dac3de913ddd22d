//? differs
const xs = list(1, 2, 3);
set_tail(tail(tail(xs)), tail(xs));
is_list(xs); //> false
