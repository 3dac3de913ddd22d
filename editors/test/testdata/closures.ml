let k = 2
let add_k n =
  n + k
let k = 0
let result = add_k 5
