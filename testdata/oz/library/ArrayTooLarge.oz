_ = {NewArray ~{Pow 2 70} {Pow 2 70} 0} %! memory-limit: more than 1024 MiB
