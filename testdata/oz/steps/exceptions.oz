local E in
   try skip catch X then skip end
   try raise E end skip catch X then X=1 end
   try E=2 catch F then skip end
end

%= local [1] e
%= sequence [2]
%= try [3]
%= skip [2]
%= catch [1]
%= sequence [2]
%= try [3]
%= sequence [4]
%= raise [2]
%= bind [1] e = 1
%= try [2]
%= bind [1] f = failure(debug:unit)
%= skip [0]
