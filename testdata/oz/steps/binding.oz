local A B Xs X Xr in A=B Xs=X|Xr skip B=1 Xr=Xs X=a end

%= local [1] a, b, xs, x, xr
%= sequence [2]
%= bind [1] a = b
%= sequence [2]
%= bind [1] xs = x|xr
%= sequence [2]
%= skip [1]
%= sequence [2]
%= bind [1] b = 1
%= sequence [2]
%= bind [1] xr = x|xr
%= bind [0] x = 'a'
