(*? memory 32 *)
let b = Buffer.create 1
let () = Buffer.add_char b 'a'; while true do Buffer.add_string b (Buffer.contents b) done (*! memory-limit: --max-memory *)
