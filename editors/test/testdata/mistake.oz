declare
fun {Size N}
   if N <= 3 then small else large end
end
{Show {Size 2}}
