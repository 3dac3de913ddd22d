% System, Browser and Inspector.
declare
{Print a} {System.printInfo " b "} {System.printError c} {System.showError "!"} %> a b c!
{Show f(_ "a")} %> f(_ [97])
{System.showInfo a#1} %> a1
class Shape end
fun {Area} 0 end
{Show {Map [Area Shape a true 1] System.printName}} %> ['Area' 'Shape' a 'true' '']
L = [1]
{Show {System.eq L L}#{System.eq L {Append L nil}}#{System.eq _ _}#{System.onToplevel}} %> true#false#false#true
{System.gcDo}

X
{Inspector.configure widgetShowStrings true}
{Inspector.configureN 1 widgetShowStrings true}
{Browse f(X)} %> f(1)
{Inspect g(X)} %> g(1)
{Inspector.inspectN 2 X} %> 1
X = 1
{Browser.close}
{Inspector.close}
