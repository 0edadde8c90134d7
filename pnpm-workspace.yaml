packages:
  - packages/*
  - demo
  - test
  - test/interop
  - test/bench

# The test tools belong to test/, so that installing from a git URL doesn't fetch them.
# Hoisting lets the tests that sit beside their source, and the root's scripts, find them.
shamefullyHoist: true
