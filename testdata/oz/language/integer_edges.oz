% Around the size at which integers change their representation.
declare
Top = 4611686018427387903
Bottom = ~4611686018427387904
fun {Id X} X end
{Show Top+1}  %> 4611686018427387904
{Show Bottom-1}  %> ~4611686018427387905
{Show {Id 0}-Bottom}  %> 4611686018427387904
{Show {Id 1}- ~4611686018427387904}  %> 4611686018427387905
{Show ~Bottom}  %> 4611686018427387904
{Show Bottom div ~1}  %> 4611686018427387904
{Show {Id 2147483648}*{Id 2147483648}}  %> 4611686018427387904
{Show {Id ~2147483648}*{Id ~2147483648}}  %> 4611686018427387904
{Show (Top+1)-1 == Top}  %> true
{Show (4611686018427387903 < {Id Top})#(4611686018427387903 < Top+1)#(Top+1 > Top)}  %> false#true#true
{Show case Top+1-1 of 4611686018427387903 then same end}  %> same
{Show ({Id 1.5} >= 1.5)#({Id b} =< a)#(2 > {Id 1})}  %> true#false#true
