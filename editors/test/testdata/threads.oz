declare X Y C in
thread Y = X+1 end
thread C = {NewCell Y} end
{Delay 10}
X = 20
{Show Y}
