% An atom is printed without quotes only if it can be read that way.
{Show ['été' 'a_B1' 'α' 'aα' 'µ' 'true' 'end' 'Été' '']}
%> [été a_B1 'α' 'aα' 'µ' 'true' 'end' 'Été' '']
