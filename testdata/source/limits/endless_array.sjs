//? memory 24
//? source-only
const a = [];
for (let i = 0; true; i = i + 1) { a[i] = a; } //! memory-limit: more than 24 MiB
