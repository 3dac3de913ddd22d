let _ = String.make max_int 'x' (*! memory-limit: --max-memory *)
