//? differs
const a = [];
a[4000000000] = 1; //! memory-limit: more than 1024 MiB
