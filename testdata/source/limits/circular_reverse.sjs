//? differs
//? source-only
const xs = list(1, 2, 3);
set_tail(tail(tail(xs)), tail(xs));
append(xs, null); //! circular: inside append
