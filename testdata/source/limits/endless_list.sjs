//? memory 24
//? source-only
function from(n) { return pair(n, from(n + 1)); } //! memory-limit: more than 24 MiB
from(0);
