packages:
  - packages/*
  - apps/*
  - acceptance
  - examples

# No dependency may run an install script.
onlyBuiltDependencies: []
