% A port extends the student's own stream variable.
local S P in {NewPort S P} {Send P a} end

%= local [1] s, p
%= sequence [2]
%= builtin [1] p = <Port 1>, <Port 1> = (tail:s)
%= builtin [0] s = a|_1, _1, <Port 1> = (tail:_1)
