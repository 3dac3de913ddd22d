//? memory 24
let s = "ab";
while (true) { s = s + s; } //! memory-limit: more than 24 MiB
