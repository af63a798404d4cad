packages:
  - packages/*
  - examples

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  tree-sitter-powershell: false
  unrs-resolver: false
