const a = [1, 2];
a[3 / 2]; //! index: an index must be an integer from 0 to 4294967294, but this is the number 1.5
