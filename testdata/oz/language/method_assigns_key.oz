% In a method too, assigning to Dictionary#Key adds a key that is not there.
declare
D = {NewDictionary}
_ = {New class $ meth init D#key := 1 end end init}
{Show D.key} %> 1
