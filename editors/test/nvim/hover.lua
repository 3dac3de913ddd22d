local t = ...
t.edit("scale.oz")
t.keys("4G17|K")
t.shows("float", "R=U1|U2")
t.shows("float", "{Scale Xr K U2}")
