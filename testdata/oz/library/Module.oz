% Module and Functor.
declare
[Doubler] = {Module.link ["lib/Doubler.ozf"]}
{Show {Doubler.double 2}} %> 4
F = functor require System export Answer define Answer = 42 end
{Show {Functor.is F}#{Functor.is Doubler}#{Module.apply [F]}} %> true#false#['export'(answer:42)]
