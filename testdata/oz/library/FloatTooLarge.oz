% A float that is too large is an infinity, in the printed kernel too.
{Show [1.0e999 ~2.0e400 {IsFloat 1.0e999}]} %> [inf ~inf true]
