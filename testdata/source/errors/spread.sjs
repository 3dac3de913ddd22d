math_max(...null); //! type: ... needs an array to spread, but got null
