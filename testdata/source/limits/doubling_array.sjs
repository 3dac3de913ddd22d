//? memory 24
//? source-only
const array = (...elements) => elements;
let a = [1];
while (true) { a = array(...a, ...a); } //! memory-limit: more than 24 MiB
