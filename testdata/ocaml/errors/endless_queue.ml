(*? memory 32 *)
let q = Queue.create ()
let () = while true do Queue.add 1 q done (*! memory-limit: --max-memory *)
