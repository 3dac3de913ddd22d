declare
D = {NewDictionary}
{Show {IsDictionary D}#{IsDictionary d}#{Dictionary.isEmpty D}} %> true#false#true
for Key in [b true {Pow 2 70} a 2] do {Dictionary.put D Key 0} end
{Show {Dictionary.keys D}} %> [2 1180591620717411303424 a b true]
{Show {Dictionary.get D {Pow 2 70}}#{Dictionary.condGet D c none}#{Dictionary.member D a}} %> 0#none#true
{Show {Dictionary.exchange D a $ 1}#{Dictionary.condExchange D c none $ 3}} %> 0#none
for Key in [true {Pow 2 70} 2 absent] do {Dictionary.remove D Key} end
Copy = {Dictionary.clone D}
{Dictionary.removeAll D}
{Show {Dictionary.items Copy}#{Dictionary.entries Copy}#{Dictionary.toRecord r Copy}} %> [1 0 3]#[a#1 b#0 c#3]#r(a:1 b:0 c:3)
{Show try D.a catch error(E ...) then E end} %> kernel(dict <Dictionary> a)
thread _ = {Dictionary.get D a} end %! no-key: this dictionary has no key a
thread {Dictionary.put D "a" 1} end %! type-error: Dictionary.put needs an integer, an atom or a name
