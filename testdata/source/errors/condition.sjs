const xs = null;
xs && true; //! type: a condition must be true or false, but this is null
