accumulate(x => x, 0, list(1)); //! arity: inside accumulate: a function that was passed gets 2 arguments, but has 1 parameter
