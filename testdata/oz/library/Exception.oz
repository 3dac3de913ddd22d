declare
{Show try {Raise a} no catch E then E end} %> a
{Show try {Exception.raiseError a} no catch E then E end} %> error(1:a debug:unit)
{Show {Exception.error a}#{Exception.system b}} %> error(1:a debug:unit)#system(1:b debug:unit)
{Show {Exception.failure a}} %> failure(debug:failure(info:[a]))
