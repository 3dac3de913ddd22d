//? differs
//? source-only
const xs = list(1, 2, 3);
set_tail(tail(tail(xs)), tail(xs));
length(xs); //! circular: inside length: this would never end, since it goes round in the pair [1, [2, [3, ...<circular>]]]
