//? differs
//? source-only
const p = pair(1, 2);
set_head(p, p);
equal(p, p); //! circular: it goes round in the pair [...<circular>, 2]
