function size(x) {
    return length(x); //! type: inside length: tail needs a pair, but got the number 1
}
map(size, list(null, 1));
