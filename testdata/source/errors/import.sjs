//? differs
import { heart } from "rune";
display(1); //> 1
heart; //! unsupported: heart is imported
