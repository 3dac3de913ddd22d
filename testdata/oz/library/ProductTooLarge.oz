declare Huge = {Pow 2 20000000}
_ = Huge*Huge %! memory-limit: `*` would give
