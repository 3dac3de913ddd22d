% The threads of a large `local` share one copy of its environment.
declare
Base = 100
proc {Spawn N ?Result}
   local
      A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 A10 A11 A12 A13 A14 A15
      A16 A17 A18 A19 A20 A21 A22 A23 A24 A25 A26 A27 A28 A29 A30 A31
      A32 A33 A34 A35 A36 A37 A38 A39 A40 A41 A42 A43 A44 A45 A46 A47
      A48 A49 A50 A51 A52 A53 A54 A55 A56 A57 A58 A59 A60 A61 A62 A63
   in
      thread
         local
            B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 B10 B11 B12 B13 B14 B15
            B16 B17 B18 B19 B20 B21 B22 B23 B24 B25 B26 B27 B28 B29 B30 B31
            B32 B33 B34 B35 B36 B37 B38 B39 B40 B41 B42 B43 B44 B45 B46 B47
            B48 B49 B50 B51 B52 B53 B54 B55 B56 B57 B58 B59 B60 B61 B62 B63
         in
            thread B63 = B0+N end
            thread B0 = A0 end
            thread Near = 2 in thread A63 = B63*Near+Base end end
         end
      end
      thread fun {Get} A63 end in thread Result = {Get}#A1 end end
      A0 = 1
      A1 = one
      {Wait A63}
   end
end
{Show {Spawn 4}}
%> 110#one
