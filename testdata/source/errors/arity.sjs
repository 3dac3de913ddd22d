const apply = f => f(1, 2); //! arity: square(x) takes 1 argument, but this call has 2
const square = x => x * x;
apply(square);
