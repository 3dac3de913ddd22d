_ = {Pow 3 {Pow 2 62}} %! memory-limit: Pow would give an integer of more than 10100891 digits
