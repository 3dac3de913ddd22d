(*? memory 32 *)
let rec down n = 1 + down n (*! memory-limit: is there a recursion that never ends? *)
let _ = down 1
