declare
{Show {IsProcedure Map}#{IsProcedure map}#{ProcedureArity Map}#{Procedure.arity proc {$} skip end}} %> true#false#3#0
{Procedure.apply Show [applied]} %> applied
{Show {Procedure.apply Append [[1] [2] $]}} %> [1 2]
thread {Procedure.apply Show x} end %! type-error: Procedure.apply needs a list, but got x
