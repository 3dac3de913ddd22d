declare
Key = {NewName}
C = {NewChunk c(Key:secret open:1)}
{Show C#C.Key#{HasFeature C other}#{IsRecord C}} %> <Chunk>#secret#false#false
{Show {Map [C BaseObject {NewLock} c(1) {NewDictionary}] IsChunk}} %> [true true true false false]
thread _ = {Arity C} end %! type-error: Arity needs a record, but got <Chunk>
