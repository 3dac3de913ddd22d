//? differs
//? source-only
function sum(n) { return n === 0 ? 0 : n + sum(n - 1); }
sum(1000000); //> 500000500000
