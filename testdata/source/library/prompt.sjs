//? input Ada
display(prompt("Name?")); //> "Ada"
prompt("More?");          //> null
