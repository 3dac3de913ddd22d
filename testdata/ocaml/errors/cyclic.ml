(*? memory 32 *)
let rec ones = 1 :: ones
let _ = ones @ [2] (*! memory-limit: --max-memory *)
