declare
A = {NewArray ~1 1 0}
{Put A ~1 a}
Copy = {Array.clone A}
{Show {Array.exchange A 1 $ c}#{Get A 1}#{Get Copy 1}} %> 0#c#0
{Show {Array.low A}#{Array.high A}#{IsArray A}#{IsArray a(1)}#{HasFeature A 2}} %> ~1#1#true#false#false
{Show {Array.toRecord r A}#{Array.toRecord r {NewArray 1 2 x}}#{Array.toRecord r {NewArray 1 0 x}}} %> r(~1:a 0:0 1:c)#r(x x)#r
{Show try {Get A 2} catch E then E end} %> arrayIndexOutOfBounds(<Array> 2)
thread _ = A.2 end %! out-of-range: this array has no index 2: its indexes go from ~1 to 1
thread A.a := 0 end %! out-of-range: no index a
thread {Put {NewArray 1 0 x} 1 0} end %! out-of-range: it is empty
thread _ = {NewArray 5 1 0} end %! out-of-range: NewArray needs its lowest index and then its highest
