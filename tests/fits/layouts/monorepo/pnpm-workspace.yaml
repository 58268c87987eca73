packages:
  - apps/*
  - packages/*
linkWorkspacePackages: true
