declare
class Shape
   attr name
   feat kind:shape
   meth init(Name <= unnamed) name := Name end
   meth area($) 0 end
   meth report {Show @name#{self area($)}} end
   meth otherwise(M) {Show unknown({Label M})} end
end
class Rect from Shape
   attr w:1 h:1
   meth init(w:W h:H <= 2) Shape,init(rect) w := W  h := H end
   meth area($) @w * @h end
   meth grow(...)=M w := @w + {Width M}  {self Check} end
   meth Check {Show checked} end
end
R = {New Rect init(w:3)}
{R report}
{R grow(a b)}
{R report}
{R spin(90)}
{Show R.kind#{IsObject R}#{IsClass Rect}}
{{New Shape init} report}

%> rect#6
%> checked
%> rect#10
%> unknown(spin)
%> shape#true#true
%> unnamed#0
