% Class, Object and Lock.
declare
class Counter
   prop locking
   attr count:0
   feat owner
   meth swap(New $) lock count := New end end
end
{Show {Class.getAttr Counter count}#{Class.attrNames Counter}#{Class.featNames Counter}#{Class.methNames Counter}} %> 0#[count]#[owner]#[swap]
C = {New Counter swap(1 _)}
{Show {C swap(2 $)}#{IsLock {NewLock}}#{IsLock C}} %> 1#true#false
