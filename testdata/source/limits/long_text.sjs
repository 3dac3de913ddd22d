//? differs
//? source-only
let s = "ab";
for (let i = 0; i < 25; i = i + 1) { s = s + s; }
raw_display(s); //! print-limit: would pass 32 MiB
