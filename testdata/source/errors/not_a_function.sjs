const n = 3;
n(4); //! not-a-function: only a function can be called, but n is the number 3
