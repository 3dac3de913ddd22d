%? args a b
declare
{Show {Property.get 'application.args'}#{Property.condGet mine none}} %> [a b]#none
{Property.put mine 1}
{Property.put print print(width:1000)}
{Show {Property.get mine}#{Property.get print}#{Property.get 'print.width'}} %> 1#print(depth:10 width:1000)#1000
{Delay 250}
{Show {Property.get 'time.total'}#{Property.get time}.total} %> 250#250
thread _ = {Property.get other} end %! no-key: there is no property other
