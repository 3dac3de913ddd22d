//? memory 24
//? source-only
function f(n) { return 1 + f(n); } //! memory-limit: more than 24 MiB
f(0);
